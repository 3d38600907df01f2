using Saltgate.Cases;
using Saltgate.Files;
using Saltgate.Input.Toml;
using Saltgate.Logs;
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

    internal static DesignCase From(TomlDocument document) => Of(new LockFile(document));

    internal static DesignCase Of(LockFile file)
    {
        OperationCase operation = file.Operation;
        DesignCase design = Asked(file, operation.Parameters);
        operation.Require(_ => true, file.Document);

        // Solving once refuses an impossible lock by its line.
        operation.Solve();
        return design with
        {
            Seasons = ReadSeasons(file.Document.Find(DesignKeys.Seasons), operation.Parameters),
            Warnings = [.. operation.Warnings(_ => true), .. design.Warnings],
        };
    }

    /// <summary>What the file asks of a lock's screens, without the seasons.</summary>
    internal static DesignCase Asked(LockFile file, LockParameters parameters)
    {
        (TomlDocument document, OperationCase operation) = (file.Document, file.Operation);
        TomlValue table = document.Root.Table("design").AllowOnly(DesignKeys.Names);
        string? target = table.Either(DesignKeys.TargetCut.Name, DesignKeys.TargetIntrusion.Name)?.Key;
        var design = new DesignCase(parameters);
        design = design with
        {
            Name = file.Description.Name,
            File = file,
            Doors = operation.ScreenedDoors switch
            {
                [Side.Lake] => ScreenDoors.Lake,
                [Side.Sea] => ScreenDoors.Sea,
                _ => ScreenDoors.Both,
            },
            TargetCut = target == DesignKeys.TargetCut.Key ? DesignKeys.TargetCut.Read(document) : null,
            TargetIntrusion = target == DesignKeys.TargetIntrusion.Key ? DesignKeys.TargetIntrusion.Read(document) : null,
            Compressor = ReadCompressor(document),
            ShorterOpenings = DesignKeys.ShorterOpenings.Read(document) ?? design.ShorterOpenings,
            FewerCycles = DesignKeys.FewerCycles.Read(document) ?? design.FewerCycles,
            Flushing = DesignKeys.Flushing.Read(document),
            ElectricityPrice = DesignKeys.ElectricityPrice.Read(document),
            NamesTide = operation.SourceOf(Parameter.Tide) is not null,
        };
        return design with { AirFlow = DesignCase.AirFlowOf(parameters), Warnings = [.. Warnings(design)] };
    }

    /// <summary>The lock for a log to work, with the compressor that its air's energy is of.</summary>
    internal static LoggedLock LockToLog(LockFile file)
    {
        Compressor compressor = ReadCompressor(file.Document);
        double? rated = DataSheet.FixedWork(compressor);
        return new LoggedLock(file.Operation)
        {
            WorkPerVolume = water => rated ?? compressor.WorkPerVolume(water + compressor.PressureLoss),
            LeadTime = compressor.LeadTime,
            AirSupply = $"Air is blown from {Format.Duration(compressor.LeadTime)} before a door moves until it is shut. " + (rated is null
                ? $"It is compressed to the water's pressure and {Format.Number(compressor.PressureLoss / 1e5)} bar of losses, "
                    + $"at an efficiency of {Format.Percent(compressor.Efficiency)}."
                : $"The case's compressor takes {Format.Number(rated / 1000)} kW for each m³/s, and is taken to deliver it all."),
        };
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
            RatedPower = ReadPower(document),
            RatedPressure = ReadPressure(DesignKeys.RatedPressure, document),
        };
    }

    /// <summary>A bare 37 is in watts, and was surely meant in kW.</summary>
    private static double? ReadPower(TomlDocument document)
    {
        double? power = DesignKeys.RatedPower.Read(document);
        return power is > 0 and < 1000 && document.Find(DesignKeys.RatedPower.Key) is { KeyUnit: null, Typed: [.., <= '9'] } bare
            ? throw bare.Refuse($"{Format.Number(power)} W is next to nothing. Give the unit, as in \"{Format.Number(power)} kW\".")
            : power;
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
        season.AllowOnly(["name", .. DesignKeys.OfSeason]).Either(Parameter.OpenShare, Parameter.OpenTime);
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

    private static IEnumerable<string> Warnings(DesignCase design)
    {
        if (DesignCase.AirFlowOf(design.Lock) is { } most
            && Sides.Both.Any(side => AirScreen.FreeAirFlow(design.Lock, side) != (design.Sides.Contains(side) ? most : 0)))
        {
            yield return "The case's own air differs from door to door, and is judged so. "
                + $"The design blows one air flow at {DesignWords.Doors(design.Doors)}: see design.doors.";
        }
        if (design.Lock is not { DensityCurrentFactorLake: 1, DensityCurrentFactorSea: 1 })
            yield return "The design leaves out the case's density_current_factor, since it takes the place of those screens.";
    }
}
