using Saltgate.Input.Toml;

namespace Saltgate.Cases;

/// <summary>Writes a case with its defaults resolved, so that a later change of a default cannot change its results.</summary>
internal static class CaseWriter
{
    public static string Write(LockCase lockCase)
    {
        (LockGeometry box, Water water, Curtain curtain) = lockCase;
        (RunSettings run, OutputSettings output) = (lockCase.Run, lockCase.Output);
        return new TomlWriter()
            .Comment("A Saltgate case with every value resolved, in SI units.")
            .Value(TomlDocument.VersionKey, CaseFile.FormatVersion)
            .Table("lock")
            .Value("name", box.Name)
            .Number(CaseKeys.Length, box.Length)
            .Number(CaseKeys.Width, box.Width)
            .Number(CaseKeys.Depth, box.Depth)
            .Number(CaseKeys.FreshLength, box.FreshLength)
            .Table("water")
            .Number(CaseKeys.FreshDensity, water.FreshDensity)
            .Number(CaseKeys.SaltDensity, water.SaltDensity)
            .Number(CaseKeys.Viscosity, water.Viscosity)
            .Table("curtain")
            .Number(CaseKeys.AirFlow, curtain.AirFlow)
            .Value("air_flow_basis", curtain.Basis)
            .Value("air_expands", lockCase.Air.Expands)
            .Number(CaseKeys.BubbleDiameter, curtain.BubbleDiameter)
            .Value("drag", curtain.DragInUse)
            .Number(CaseKeys.SpargerWidth, curtain.SpargerWidth)
            .Number(CaseKeys.SpargerSpan, curtain.SpargerSpan, "the sparger spans the whole width")
            .Table("run")
            .Number(CaseKeys.CellSize, lockCase.CellSize)
            .Number(CaseKeys.MaxCellLength, run.MaxCellLength, "cells do not grow")
            .Number(CaseKeys.StripWidth, run.StripWidth, "the whole width, between side walls")
            .Number(CaseKeys.SpinUp, lockCase.SpinUp)
            .Number(CaseKeys.Duration, run.Duration, "until the current reaches the fresh end wall")
            .Value("seed", run.Seed)
            .Value("walls", run.Walls)
            .Value("subgrid_model", run.SubgridModel)
            .Number(CaseKeys.StepFraction, run.StepFraction)
            .Table("output")
            .Number(CaseKeys.Interval, output.Interval, "a quarter of the flow's time scale")
            .Raw("snapshots", Numbers([.. output.Snapshots]), "s")
            .Raw("probes", TomlWriter.List(output.Probes.Select(probe => Numbers(probe.X, probe.Y, probe.Z))), "x, y, z in m")
            .Number(CaseKeys.CheckpointInterval, output.CheckpointInterval)
            .ToString();
    }

    private static string Numbers(params double[] values) => TomlWriter.List(values.Select(TomlWriter.Number));

    private static TomlWriter Number(this TomlWriter writer, NumberKey key, double? value, string otherwise = "") =>
        value is { } number ? writer.Value(key.Name, number, key.Quantity.Symbol) : writer.Raw(key.Name, null, otherwise);
}
