using Saltgate.Input;
using Saltgate.Input.Toml;
using Saltgate.Output;

namespace Saltgate.Cases;

/// <summary>Builds a case from its file's tables.</summary>
internal sealed class CaseReader(TomlDocument document)
{
    public LockCase Read(bool needsAirFlow)
    {
        CaseKeys.Check(document);
        TomlValue? air = document.Root.Table("curtain").Either("air_flow", "froude");
        TomlValue? froude = air?.Key == CaseKeys.Froude.Key ? air : null;
        var lockCase = new LockCase(ReadLock(), ReadWater(), ReadCurtain(document, froude is null ? air : null))
        {
            Run = ReadRun(),
            Output = ReadOutput(),
        };
        if (air is null && needsAirFlow)
            throw document.Refuse(CaseKeys.AirFlow.Key, "This key is missing. Give air_flow (0 for no curtain) or froude under [curtain].");
        if (froude is not null)
            lockCase = WithFroude(lockCase, froude);
        try
        {
            lockCase.Validate();
            return lockCase;
        }
        catch (InputException error)
        {
            throw document.Locate(error);
        }
    }

    public LockGeometry ReadLock()
    {
        var box = new LockGeometry(CaseKeys.Length.Require(document), CaseKeys.Width.Require(document), CaseKeys.Depth.Require(document))
        {
            Name = document.Find("lock.name")?.Text(),
        };
        return CaseKeys.FreshLength.Read(document) is { } fresh ? box with { FreshLength = fresh } : box;
    }

    public Water ReadWater()
    {
        double temperature = CaseKeys.Temperature.Read(document) ?? SeawaterDensity.DefaultTemperature;
        double fresh = ReadDensity(CaseKeys.FreshDensity, CaseKeys.FreshSalinity, temperature, out _);
        double salt = ReadDensity(CaseKeys.SaltDensity, CaseKeys.SaltSalinity, temperature, out TomlValue source);
        if (salt < fresh)
        {
            throw source.Refuse($"The salt water ({Format.Number(salt, 7)} kg/m³) is lighter than the fresh water. "
                + $"It must be at least {Format.Number(fresh, 7)} kg/m³.");
        }
        return new Water(fresh, salt) { Viscosity = CaseKeys.Viscosity.Read(document) ?? Constants.WaterViscosity };
    }

    public static Curtain ReadCurtain(TomlDocument document, TomlValue? airFlow)
    {
        var curtain = new Curtain(airFlow is null ? 0 : CaseKeys.AirFlow.Require(document));
        curtain = curtain with
        {
            Basis = document.Find("curtain.air_flow_basis")?.Choice<AirFlowBasis>() ?? curtain.Basis,
            AirExpands = document.Find("curtain.air_expands")?.Flag(),
            BubbleDiameter = CaseKeys.BubbleDiameter.Read(document) ?? curtain.BubbleDiameter,
            Drag = document.Find("curtain.drag")?.Choice<DragLaw>(),
            SpargerWidth = CaseKeys.SpargerWidth.Read(document) ?? curtain.SpargerWidth,
            SpargerSpan = CaseKeys.SpargerSpan.Read(document),
        };
        return curtain.Basis == AirFlowBasis.AtDepth && airFlow?.UnitOf(Units.AirFlow) is { IsFreeAir: true } unit
            ? throw airFlow.Refuse($"{unit.Symbol} measures free air, but air_flow_basis is at-depth. Change one of the two.")
            : curtain;
    }

    private static LockCase WithFroude(LockCase lockCase, TomlValue typed)
    {
        double froude = typed.Number(CaseKeys.Froude.Quantity, CaseKeys.Froude.Limits);
        if (froude > 0 && lockCase.ReducedGravity == 0)
            throw typed.Refuse("Between equal densities a Froude number has no meaning. Give air_flow.");
        LockCase blown = lockCase.WithFroude(froude);
        return CaseKeys.AirFlow.Limits.Problem(blown.Curtain.AirFlow, CaseKeys.AirFlow.Quantity.Symbol) is { } problem
            ? throw typed.Refuse($"This needs too much air: {problem}")
            : blown;
    }

    private static Probe ReadProbe(TomlValue probe)
    {
        IReadOnlyList<TomlValue> point = probe.Members is null
            ? probe.List()
            : [probe.AllowOnly("x", "y", "z").Require("x"), probe.Require("y"), probe.Require("z")];
        return point is [var x, var y, var z]
            ? new Probe(x.Number(Units.Length), y.Number(Units.Length), z.Number(Units.Length))
            : throw probe.Refuse("Each probe is a list of x, y and z, as in probes = [[-0.3, 0.02, 0]].");
    }

    private double ReadDensity(NumberKey density, NumberKey salinity, double temperature, out TomlValue source)
    {
        source = document.Root.Table("water").Either(density.Name, salinity.Name)
            ?? throw document.Refuse(density.Key, $"This key is missing. Give {density.Name} or {salinity.Name} under [water].");
        return source.Key == density.Key
            ? density.Require(document)
            : SeawaterDensity.FromSalinity(source.Number(salinity.Quantity, salinity.Limits, temperature), temperature);
    }

    private RunSettings ReadRun()
    {
        var run = new RunSettings();
        return run with
        {
            CellSize = CaseKeys.CellSize.Read(document),
            MaxCellLength = CaseKeys.MaxCellLength.Read(document),
            StripWidth = CaseKeys.StripWidth.Read(document),
            SpinUp = CaseKeys.SpinUp.Read(document),
            Duration = CaseKeys.Duration.Read(document),
            Seed = document.Find("run.seed")?.Integer() ?? run.Seed,
            Walls = document.Find("run.walls")?.Choice<WallModel>() ?? run.Walls,
            SubgridModel = document.Find("run.subgrid_model")?.Flag() ?? run.SubgridModel,
            StepFraction = CaseKeys.StepFraction.Read(document) ?? run.StepFraction,
        };
    }

    private OutputSettings ReadOutput()
    {
        var output = new OutputSettings();
        NumberKey snapshots = CaseKeys.Snapshots;
        return output with
        {
            Interval = CaseKeys.Interval.Read(document),
            Snapshots = document.Find(snapshots.Key)?.List()
                .Select(time => time.Number(snapshots.Quantity, snapshots.Limits)).ToArray() ?? [],
            Probes = document.Find("output.probes")?.List().Select(ReadProbe).ToArray() ?? [],
            CheckpointInterval = CaseKeys.CheckpointInterval.Read(document) ?? output.CheckpointInterval,
        };
    }
}
