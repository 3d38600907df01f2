using Saltgate.Cases;
using Saltgate.Input;
using Saltgate.Input.Tables;
using Saltgate.Output;

namespace Saltgate.RealLocks;

/// <summary>A simulation's E at one scaled time since its door was half open, with all that the fast model needs to predict it.</summary>
internal sealed record Observation(string Run, ScaledOpening Opening, double Time, double Effectiveness)
{
    /// <summary>Format 1 has only the first eight columns, of plain openings.</summary>
    private const int FormatVersion = 2;

    /// <summary>Close together at first, where E changes fastest.</summary>
    private static readonly double[] Times = [10, 20, 35, 50, 75, 100, 150, 200, 300];

    private static readonly string[] Headings =
    [
        "run", "froude", "density_ratio", "slip", "fresh_length", "salt_length", "scaled_time", "effectiveness",
        "sill", "flushing", "position", "delay", "kept_out", "format_version",
    ];

    /// <summary>The share of what the same opening passed without air. Null where it has no air, or no such twin was run.</summary>
    public double? KeptOut { get; init; }

    /// <summary>V / (W H²).</summary>
    public double Volume => (1 - Effectiveness) * ScreenedExchange.OpenFlux * Time;

    /// <summary>Whether a free front has had the time to run to the far end of the longer side and back, as in a closed basin.</summary>
    public bool Sloshes => Time > 5 * Math.Max(Opening.FreshLength, Opening.SaltLength);

    /// <summary>A run at the usual times once its door is open, and at its end. Each series gives m³ at a time in seconds.</summary>
    public static IEnumerable<Observation> Of(
        string run, LockCase lockCase, double end, Func<double, double> passed, Func<double, double>? withoutAir)
    {
        double halfOpen = lockCase.DoorOpeningTime / 2, last = (end - halfOpen) / lockCase.TimeScale;
        double unit = lockCase.VolumeScale;
        return
            from time in Times.Where(time => time >= halfOpen / lockCase.TimeScale && time < 0.9 * last).Append(last)
            where time > 0
            let seconds = halfOpen + time * lockCase.TimeScale
            select new Observation(run, ScaledOpening.Of(lockCase), time, 1 - passed(seconds) / (unit * ScreenedExchange.OpenFlux * time))
            {
                KeptOut = withoutAir?.Invoke(seconds) is > 0 and var free ? 1 - passed(seconds) / free : null,
            };
    }

    public static List<Observation> Read(string path)
    {
        using var table = TableReader.Open(path, new TableLayout(Headings) { Label = "run" });
        double? Optional(string name, Limits limits) =>
            table.Find(name) is not { } column || table.Number(column, Units.Number) is not { } value ? null
            : limits.Problem(value) is { } problem ? throw table.Refuse(name, problem)
            : value;
        double Number(string name, Limits limits) =>
            Optional(table.Require(name).Name, limits) ?? throw table.Refuse(name, "the value is missing.");

        List<Observation> observations = [];
        while (table.Read())
        {
            Number("format_version", new(1, FormatVersion));
            var opening = new ScaledOpening(
                Number("froude", CaseKeys.Froude.Limits), Number("density_ratio", BoxModel.PredictionRequest.DensityRatios),
                Number("slip", Limits.Positive), Number("fresh_length", Limits.Positive), Number("salt_length", Limits.Positive))
            {
                Sill = Optional("sill", new(0, 1, ExcludesMaximum: true)) ?? 0,
                Flushing = Optional("flushing", Limits.NotNegative) ?? 0,
                Position = Optional("position", Limits.Any) ?? 0,
                Delay = Optional("delay", Limits.NotNegative) ?? 0,
            };
            string run = table[table.Require("run")].ToString();
            observations.Add(new(run, opening, Number("scaled_time", Limits.Positive), Number("effectiveness", Limits.Any))
            {
                KeptOut = Optional("kept_out", Limits.Any),
            });
        }
        return observations;
    }

    public static ResultTable ToTable(IEnumerable<Observation> observations) =>
        new("runs", Headings, observations.Select(each => each.Row()));

    /// <summary>The fast model's E less the simulation's.</summary>
    public double Error(ExchangeCoefficients coefficients) =>
        new ScreenedExchange(Opening, coefficients).Effectiveness(Time) - Effectiveness;

    /// <summary>The same for the share kept out.</summary>
    public double? ShareError(ExchangeCoefficients coefficients) =>
        KeptOut is null ? null : new ScreenedExchange(Opening, coefficients).KeptOut(Time) - KeptOut;

    private object?[] Row() =>
    [
        Run, Math.Round(Opening.Froude, 4), Math.Round(Opening.DensityRatio, 6), Math.Round(Opening.Slip, 4),
        Math.Round(Opening.FreshLength, 3), Math.Round(Opening.SaltLength, 3), Math.Round(Time, 3), Math.Round(Effectiveness, 4),
        Math.Round(Opening.Sill, 4), Math.Round(Opening.Flushing, 4), Math.Round(Opening.Position, 3), Math.Round(Opening.Delay, 3),
        KeptOut is { } share ? Math.Round(share, 4) : null, FormatVersion,
    ];
}
