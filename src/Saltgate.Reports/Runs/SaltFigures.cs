using Saltgate.Flow.Records;
using Saltgate.Output;
using Saltgate.Reports.Charts;
using Saltgate.Reports.Films;
using Saltgate.Reports.Pages;

namespace Saltgate.Reports.Runs;

/// <summary>The salt field: as an animation, and at a few moments for paper.</summary>
internal sealed class SaltFigures
{
    private const string Animated = "salt-field", Moments = "salt-moments";

    /// <summary>The moments shown, as shares of the time to the result.</summary>
    private static readonly double[] MomentShares = [0.06, 0.2, 0.5, 1];

    private readonly StoredRun run;
    private readonly Section section;
    private readonly int resultFrame;
    private readonly double? plumeEdge;

    public SaltFigures(StoredRun run)
    {
        this.run = run;
        section = Section.Whole(run);
        resultFrame = FrameAt(1);
        plumeEdge = section.PlumeEdge((run.MeanFlow ?? run.Frames[resultFrame].WidthMean).Air);
    }

    public static string[] Names => [Animated, Moments];

    private static ColourMap Colours => ColourMap.Deep;

    private bool ShowsWholeOpening => RunWording.IsRealLock(run.Case) && run.Case.Run.Duration is not null;

    public void AddTo(Page page)
    {
        Chart chart = Still(resultFrame, section.PlotHeight(170));
        string caption = "The share of the water that came from the salt side, on the right, averaged across the width."
            + (plumeEdge is null ? "" : $" The white line encloses more than {Format.Number(100 * plumeEdge)} % of air.")
            + section.StructureNote + section.Distortion(chart.PlotHeight);
        if (run.Summary.Series.Count == 1)
        {
            page.Figure(Animated, chart, caption);
            return;
        }

        var animation = new SaltAnimation(run, section, Colours, plumeEdge, resultFrame);
        page.Figure(Animated, [chart], caption, animation.Player(chart)).Script(SaltAnimation.Script);

        int[] frames = [.. MomentShares.Select(FrameAt).Distinct()];
        int height = section.PlotHeight(84);
        Chart[] stills = [.. frames.Select(frame => Still(frame, height))];
        for (int n = 0; n < stills.Length - 1; n++)
            stills[n] = stills[n] with { X = stills[n].X with { Label = "" } };
        string end = run.Summary.WallTime is null || ShowsWholeOpening
            ? "the end of the run"
            : "the current's arrival at the fresh end wall";
        page.Figure(Moments, stills, $"The salt, averaged across the width, up to {end}.{section.Distortion(height)}");
    }

    /// <summary>The animation as a file of its own, for a slide or a message.</summary>
    public void SaveFilm(string path, CancellationToken cancellation)
    {
        int[] frames = SaltAnimation.Selection(run, resultFrame);
        FilmFile.Save(path, frames.Length, colours: Colours, picture: n =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new ChartDrawing(Still(frames[n], section.PlotHeight(170))).Picture;
        });
    }

    private Chart Still(int frame, int height)
    {
        FlowFields fields = run.Frames[frame].WidthMean;
        List<Layer> layers = [new HeatMap(section.Of(fields.Salt), new Axis("Salt fraction") { Min = 0, Max = 1 }, Colours)];
        if (plumeEdge is { } level)
            layers.Add(new Contours(section.Of(fields.Air), [level]) { Colour = Palette.White, Numbered = false });
        layers.AddRange(section.Structure);
        return new Chart(section.Along, section.Up, layers) { PlotHeight = height, Title = RunWording.Moment(run, frame) };
    }

    private int FrameAt(double share)
    {
        IReadOnlyList<RunPoint> series = run.Summary.Series;
        double time = share * Passed.Time(run.Summary, ShowsWholeOpening);
        return Enumerable.Range(0, series.Count).MinBy(frame => Math.Abs(series[frame].Time - time));
    }
}
