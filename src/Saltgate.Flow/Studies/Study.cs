using Saltgate.Cases;

namespace Saltgate.Flow.Studies;

/// <summary>The runs of a study, in the order in which they start. No two have the same name or the same case.</summary>
/// <param name="Runs">At least one.</param>
/// <param name="Warnings">What to know before starting, a sentence each.</param>
internal sealed record Study(IReadOnlyList<StudyRun> Runs, IReadOnlyList<string> Warnings);

/// <summary>One run of a study.</summary>
/// <param name="Name">Its folder's name, made from its own values, so that it stays when the study grows or changes order.</param>
/// <param name="Case">What it simulates.</param>
internal sealed record StudyRun(string Name, LockCase Case);
