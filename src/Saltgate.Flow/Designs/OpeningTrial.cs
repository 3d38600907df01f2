using System.Security.Cryptography;
using System.Text;
using Saltgate.Cases;
using Saltgate.Design;
using Saltgate.Flow.Studies;
using Saltgate.Operation;
using Saltgate.Output;

namespace Saltgate.Flow.Designs;

/// <summary>One opening of a design's steady cycle, to be simulated with some seeds and once without air.</summary>
internal sealed class OpeningTrial
{
    /// <summary>Only the salt at the end is used, so a few frames will do.</summary>
    private const int Frames = 10;

    private readonly DoorOpening opening;
    private readonly Side door;
    private readonly double headSea;
    private readonly LockCase lockCase;

    /// <param name="design">The case.</param>
    /// <param name="level">Its lock at one level of the sea.</param>
    /// <param name="door">The door that opens.</param>
    /// <param name="airFlow">The free air of each screen.</param>
    /// <param name="seeds">How many.</param>
    /// <param name="refinement">The cells in the depth, over the case's own.</param>
    public OpeningTrial(DesignCase design, LockParameters level, Side door, double airFlow, int seeds, double refinement = 1)
    {
        (this.door, headSea, AirFlow, IsRefined) = (door, level.HeadSea, airFlow, refinement != 1);
        opening = CheckCase.OpeningOf(design, level, door, airFlow, level.OpenTimeAt(door));
        lockCase = design.File?.Around(opening, door) ?? opening.Case;
        lockCase = lockCase with
        {
            Run = lockCase.Run with { CellSize = lockCase.CellSize / refinement },
            Output = new OutputSettings { Interval = lockCase.Run.Duration / Frames },
        };
        lockCase.Validate();
        WithAir = [.. Enumerable.Range(0, seeds).Select(n => Named(lockCase with
        {
            Run = lockCase.Run with { Seed = unchecked(lockCase.Run.Seed + n) },
        }))];
        WithoutAir = Named(lockCase.WithoutAir());
    }

    public double AirFlow { get; }

    public bool IsRefined { get; }

    public bool HasSaltToKeepOut => lockCase.ReducedGravity > 0;

    public IReadOnlyList<StudyRun> WithAir { get; }

    /// <summary>Without bubbles the seeds differ too little to matter.</summary>
    public StudyRun WithoutAir { get; }

    /// <summary>Each seed's finding, from the salt water that each run passed.</summary>
    public Finding[] Findings(Func<StudyRun, double> passed) =>
        [.. WithAir.Select(run => new Finding(door, headSea, AirFlow, opening.SurplusOf(passed(run), passed(WithoutAir))))];

    public SimulatedOpening Outcome(Func<StudyRun, double> passed) => new(
        door, headSea, AirFlow, (int)Math.Round(lockCase.Lock.Depth / lockCase.CellSize), opening.ExpectedKeptOut,
        [.. WithAir.Select(run => passed(WithoutAir) > 0 ? 1 - passed(run) / passed(WithoutAir) : 0)]);

    /// <summary>The name ends in a sum of the whole case, so a changed lock gets new runs and an unchanged one finds its own.</summary>
    private StudyRun Named(LockCase run)
    {
        string sum = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(CaseFile.ToToml(run))), 0, 4);
        string air = run.HasAir ? FormattableString.Invariant($"air-{Format.Exact(AirFlow)}_seed-{run.Run.Seed}") : "no-air";
        return new StudyRun($"{door.Name()}_{air}_{sum}", run);
    }
}
