namespace Saltgate.Flow.Records;

/// <summary>How well a run has kept its books. Errors are relative, and each figure is the worst seen so far.</summary>
/// <param name="SaltError">The change in salt since the gate opened, over the salt then.</param>
/// <param name="WaterError">The change in water, over the water at the start.</param>
/// <param name="AirError">Air blown in, less air that left, less air held, over air blown in.</param>
/// <param name="MinSaltFraction">The lowest salt fraction in any cell.</param>
/// <param name="MaxSaltFraction">The highest salt fraction in any cell.</param>
/// <param name="MaxSurfaceRise">The surface's largest distance from still water, over the depth.</param>
public sealed record Budget(
    double SaltError, double WaterError, double AirError, double MinSaltFraction, double MaxSaltFraction, double MaxSurfaceRise);
