using Saltgate.Cli.Shell;
using Saltgate.Design;
using Saltgate.Output;
using Saltgate.Reports.Design;
using Saltgate.Solver.Grid;

namespace Saltgate.Cli.Commands;

/// <summary>The files of a design. Their names differ from a run's, so that the two can share a folder.</summary>
internal sealed class DesignFolder
{
    private const string Report = "design.html", Result = "design.json", Curve = "curve.csv", Check = "check.toml";
    private const string Figures = "design-figures";

    private readonly string folder;

    /// <summary>Refuses a folder that cannot take them, before anything is written.</summary>
    public DesignFolder(string folder, string[] inputs, bool overwrite)
    {
        this.folder = string.IsNullOrWhiteSpace(folder) ? throw new InputException("--out: the folder's name is empty.") : folder;
        if (Array.Find([folder, PathOf(Figures)], File.Exists) is { } file)
            throw new InputException($"--out: {file} is a file, where a folder is needed.");
        foreach (string path in new[] { Report, Result, Curve, Check, Figures }.Select(PathOf).Where(Path.Exists))
        {
            if (path != PathOf(Figures) && (Directory.Exists(path) || inputs.Any(input => TableOutput.IsSameFile(path, input))))
                throw new InputException($"--out would overwrite {path}. Choose another folder.");
            if (!overwrite)
                throw new InputException($"{path} exists already. Name another folder with --out, or replace it with --overwrite.");
        }
    }

    /// <summary>The runs of a design by simulation. Nothing replaces them.</summary>
    public string Simulations => PathOf("simulations");

    /// <summary>Writes them, and says what each is for.</summary>
    public (string Name, string Value)[] Write(DesignCase design, DesignResult result)
    {
        var check = CheckCase.Of(design, result.Chosen.AirFlow);
        (double nx, double ny, double nz) = Mesh.Counts(check.Case);
        DesignReport.Of(design, result).Save(PathOf(Report), Figures);
        AtomicFile.WriteText(PathOf(Result), Json.Serialize(result) + "\n");
        AtomicFile.WriteText(PathOf(Curve), CurveTable.Of(result).WriteCsv);
        AtomicFile.WriteText(PathOf(Check), check.ToToml());
        return
        [
            ("Report", PathOf(Report)),
            ("Curve", PathOf(Curve)),
            ("To simulate", $"{PathOf(Check)}: the {check.Door} door on {nx} × {ny} × {nz} cells"),
        ];
    }

    private string PathOf(string name) => Path.Combine(folder, name);
}
