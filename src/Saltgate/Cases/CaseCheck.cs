using Saltgate.Input;
using Saltgate.Output;

namespace Saltgate.Cases;

/// <summary>What makes a case impossible, and what makes its simulation doubtful.</summary>
internal static class CaseCheck
{
    /// <summary>The most snapshots, and the most probes.</summary>
    public const int LongestList = 1000;

    /// <summary>Milelli's criterion: a cell holds a bubble with room to spare.</summary>
    private const double FewestDiametersInCell = 1.5;

    private const double FewestCellsInDepth = 10;

    public static void Validate(LockCase lockCase)
    {
        Validate(lockCase.Lock);
        CaseKeys.FreshDensity.Check(lockCase.Water.FreshDensity);
        CaseKeys.SaltDensity.Check(
            lockCase.Water.SaltDensity, AtLeast(lockCase.Water.FreshDensity), "The salt water cannot be lighter than the fresh water.");
        CaseKeys.Viscosity.Check(lockCase.Water.Viscosity);
        Validate(lockCase.Curtain, lockCase.Lock);
        ValidateRun(lockCase);
        Validate(lockCase.Output, lockCase.Lock);
    }

    /// <summary>What to know before simulating a valid case, a sentence each.</summary>
    public static List<string> SimulationWarnings(LockCase lockCase)
    {
        List<string> warnings = [];
        double cell = lockCase.CellSize, bubble = lockCase.Curtain.BubbleDiameter, depth = lockCase.Lock.Depth;
        const double RoundOff = 1 - 1e-9;
        if (lockCase.Curtain.AirFlow > 0 && cell < FewestDiametersInCell * bubble * RoundOff)
        {
            warnings.Add($"Cells of {Format.Number(1000 * cell)} mm are under {Format.Number(FewestDiametersInCell)} bubble diameters "
                + $"({Format.Number(1000 * FewestDiametersInCell * bubble)} mm), where the two-fluid model no longer holds.");
        }
        if (depth / cell < FewestCellsInDepth * RoundOff)
        {
            warnings.Add($"The grid is too coarse for the depth, with {Format.Number(depth / cell)} cells over it. "
                + $"Set run.cell_size to {Format.Number(depth / FewestCellsInDepth)} m or less.");
        }
        if (lockCase.Output.Snapshots.Any(time => time > lockCase.Run.Duration))
            warnings.Add($"Snapshots after the run's end at {Format.Duration(lockCase.Run.Duration)} are not stored.");
        return warnings;
    }

    private static void Validate(LockGeometry box)
    {
        CaseKeys.Length.Check(box.Length);
        CaseKeys.Width.Check(box.Width);
        CaseKeys.Depth.Check(box.Depth);
        CaseKeys.FreshLength.Check(box.FreshLength, AtMost(box.Length) with { ExcludesMaximum = true }, "The gate is inside the lock.");
    }

    private static void Validate(Curtain curtain, LockGeometry box)
    {
        CaseKeys.AirFlow.Check(curtain.AirFlow);
        CaseKeys.BubbleDiameter.Check(curtain.BubbleDiameter);
        Limits? room = curtain.AirFlow > 0 ? AtMost(2 * Math.Min(box.FreshLength, box.SaltLength)) : null;
        CaseKeys.SpargerWidth.Check(curtain.SpargerWidth, room, "The sparger is centred on the gate, between the end walls.");
        CaseKeys.SpargerSpan.Check(curtain.SpargerSpan, AtMost(box.Width), "The sparger cannot be wider than the lock.");
        Defined(curtain.Basis, "curtain.air_flow_basis");
        Defined(curtain.DragInUse, "curtain.drag");
    }

    private static void ValidateRun(LockCase lockCase)
    {
        (RunSettings run, LockGeometry box) = (lockCase.Run, lockCase.Lock);
        CaseKeys.CellSize.Check(run.CellSize, AtMost(box.Depth / 2), "The depth needs two cells at the very least.");
        CaseKeys.MaxCellLength.Check(run.MaxCellLength, AtLeast(lockCase.CellSize), "Cells grow from run.cell_size.");
        CaseKeys.StripWidth.Check(run.StripWidth, AtMost(box.Width), "The strip cannot be wider than the lock.");
        CaseKeys.SpinUp.Check(run.SpinUp);
        CaseKeys.Duration.Check(run.Duration);
        CaseKeys.StepFraction.Check(run.StepFraction);
        Defined(run.Walls, "run.walls");
    }

    private static void Validate(OutputSettings output, LockGeometry box)
    {
        CaseKeys.Interval.Check(output.Interval);
        CaseKeys.CheckpointInterval.Check(output.CheckpointInterval);
        var probes = new NumberKey("output.probes", Units.Length, Limits.Any);
        if (Math.Max(output.Snapshots.Count, output.Probes.Count) > LongestList)
            throw (output.Probes.Count > LongestList ? probes : CaseKeys.Snapshots).Refuse($"The list may hold at most {LongestList}.");
        foreach (double time in output.Snapshots)
            CaseKeys.Snapshots.Check(time);
        foreach (Probe probe in output.Probes)
        {
            probes.Check(probe.X, new(-box.FreshLength, box.SaltLength), "A probe's x runs along the lock from the gate.");
            probes.Check(probe.Y, new(0, box.Depth), "A probe's y runs up from the floor.");
            probes.Check(probe.Z, new(-box.Width / 2, box.Width / 2), "A probe's z runs across from the centre plane.");
        }
    }

    private static Limits AtMost(double maximum) => Limits.Positive with { Maximum = maximum };

    private static Limits AtLeast(double minimum) => Limits.Any with { Minimum = minimum };

    private static void Defined(Enum value, string key)
    {
        if (!Enum.IsDefined(value.GetType(), value))
            throw new InputException($"{key}: {value} is not a {value.GetType().Name}.") { Key = key };
    }
}
