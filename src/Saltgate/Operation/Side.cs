namespace Saltgate.Operation;

/// <summary>An end of the lock.</summary>
internal enum Side
{
    Lake,
    Sea,
}
