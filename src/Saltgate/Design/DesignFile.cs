using Saltgate.Cases;
using Saltgate.Input.Toml;
using Saltgate.Operation;
using Saltgate.Operation.Files;
using Saltgate.Output;

namespace Saltgate.Design;

/// <summary>Reads a case for its design. Bad input is an <see cref="InputException"/> that names the file, line and key.</summary>
public static class DesignFile
{
    /// <summary>Reads and validates a case file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Values that replace the file's, each as "table.key=value".</param>
    public static DesignCase Read(string path, IEnumerable<string>? overrides = null) => From(TomlDocument.Read(path, overrides));

    /// <summary>Reads and validates the text of a case file.</summary>
    /// <param name="text">The TOML.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="overrides">Values that replace the text's, each as "table.key=value".</param>
    public static DesignCase Parse(string text, string name = "case", IEnumerable<string>? overrides = null) =>
        From(TomlDocument.Parse(text, name, overrides));

    internal static DesignCase From(TomlDocument document)
    {
        var operation = OperationCase.From(document);
        TomlValue table = document.Root.Table("design").AllowOnly(DesignKeys.Names);
        RequireLock(operation, document);

        // Solving once refuses an impossible lock by its line.
        operation.Solve();
        string? target = table.Either(DesignKeys.TargetCut.Name, DesignKeys.TargetIntrusion.Name)?.Key;
        var design = new DesignCase(operation.Parameters);
        design = design with
        {
            Name = document.Find("lock.name")?.Text(),
            Doors = table["doors"]?.Choice<ScreenDoors>() ?? design.Doors,
            TargetCut = target == DesignKeys.TargetCut.Key ? DesignKeys.TargetCut.Read(document) : null,
            TargetIntrusion = target == DesignKeys.TargetIntrusion.Key ? DesignKeys.TargetIntrusion.Read(document) : null,
            Compressor = ReadCompressor(document),
            Seasons = ReadSeasons(table["seasons"], operation.Parameters),
            ShorterOpenings = DesignKeys.ShorterOpenings.Read(document) ?? design.ShorterOpenings,
            FewerCycles = DesignKeys.FewerCycles.Read(document) ?? design.FewerCycles,
            Flushing = DesignKeys.Flushing.Read(document),
        };
        double[] airFlows = [.. design.Sides.Select(side => AirScreen.FreeAirFlow(design.Lock, side))];
        return design with
        {
            AirFlow = airFlows.Max() > 0 ? airFlows.Max() : null,
            Warnings = [.. operation.Warnings(_ => true), .. Warnings(design.Lock, airFlows)],
        };
    }

    /// <summary>libzsf's defaults describe some other lock, for which nobody should buy a compressor.</summary>
    private static void RequireLock(OperationCase operation, TomlDocument document)
    {
        if (Array.Find(Parameter.All, each => each.IsEssential && !operation.Gives(each)) is not { } missing)
            return;
        string advice = missing.Name switch
        {
            "num_cycles" => "It is the number of full cycles a day.",
            "salinity_lake" or "salinity_sea" => "Give it, or fresh_salinity and salt_salinity under [water]: densities will not do here.",
            _ => "Give it, or length, width and depth under [lock].",
        };
        throw document.Refuse($"operation.{missing.Name}", $"This key is missing. {advice} See saltgate init --list for whole cases.");
    }

    private static Compressor ReadCompressor(TomlDocument document)
    {
        var usual = new Compressor();
        return new Compressor
        {
            Efficiency = DesignKeys.Efficiency.Read(document) ?? usual.Efficiency,
            PressureLoss = ReadPressure(DesignKeys.PressureLoss, document) ?? usual.PressureLoss,
            LeadTime = DesignKeys.LeadTime.Read(document) ?? usual.LeadTime,
            RatedFlow = DesignKeys.RatedFlow.Read(document),
            RatedPower = DesignKeys.RatedPower.Read(document),
            RatedPressure = ReadPressure(DesignKeys.RatedPressure, document),
        };
    }

    /// <summary>A bare 0.5 is half a pascal, and was surely meant in bar.</summary>
    private static double? ReadPressure(NumberKey key, TomlDocument document) => key.Read(document) switch
    {
        > 0 and < 100 and var tiny => throw document.Refuse(
            key.Key, $"{Format.Number(tiny)} Pa is next to nothing. Give the unit, as in \"{Format.Number(tiny)} bar\", or write 0."),
        var pressure => pressure,
    };

    private static Season[] ReadSeasons(TomlValue? seasons, LockParameters usual) =>
        seasons?.List().Count > DesignKeys.MostSeasons
            ? throw seasons.Refuse($"There may be at most {DesignKeys.MostSeasons} seasons.")
            : [.. (seasons?.List() ?? []).Select((season, index) => ReadSeason(season, index, usual with { }))];

    private static Season ReadSeason(TomlValue season, int index, LockParameters parameters)
    {
        if (season.Members is null)
            throw season.Refuse("Each season is a table: write [[design.seasons]] on a line of its own, with its keys below it.");
        season.AllowOnly(["name", .. DesignKeys.OfSeason]);
        foreach (Parameter parameter in Parameter.All)
        {
            if (season[parameter.Name] is not { } typed)
                continue;
            double value = typed.Number(parameter.Quantity, temperature: parameter.Temperature(parameters));
            if (parameter.TrySet(parameters, value) is { } problem)
                throw typed.Refuse(problem);
        }

        try
        {
            ParameterChecks.ForSteadyCycle(parameters);
        }
        catch (InputException error)
        {
            throw new InputException($"{(season[error.Key ?? ""] ?? season).Place}: in this season, {error.Message}") { Key = season.Key };
        }
        return new Season(season["name"]?.Text() ?? $"Season {index + 1}", parameters);
    }

    private static IEnumerable<string> Warnings(LockParameters parameters, double[] airFlows)
    {
        if (airFlows.Min() != airFlows.Max())
            yield return "The case gives its two doors different air flows. A design blows the same at both, so the larger is judged.";
        if (parameters is not { DensityCurrentFactorLake: 1, DensityCurrentFactorSea: 1 })
            yield return "The case's density_current_factor is left out, since the design takes the place of its screens.";
    }
}
