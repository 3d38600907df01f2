namespace Saltgate.Web.Hosting;

/// <summary>What the page takes on. The commands have no such limits, and each refusal says so.</summary>
internal static class ServerLimits
{
    /// <summary>A request's address, which carries the case.</summary>
    public const int AddressBytes = 8 << 10;

    public const int UploadBytes = 64 << 20;

    /// <summary>Uploads that are held in memory together. Others wait their turn.</summary>
    public const int UploadsAtOnce = 2;

    public const double Cells = 2e6;

    /// <summary>Cells times time steps.</summary>
    public const double CellSteps = 2e10;

    /// <summary>Of all the runs in the first round of a design by simulation.</summary>
    public const double DesignCellSteps = 1e11;

    public const double RunBytes = 1 << 30;

    /// <summary>Simulations that wait behind the one that runs.</summary>
    public const int WaitingRuns = 3;

    public const int ListedRuns = 50;
}
