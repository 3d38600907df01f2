using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Saltgate.Web.Api;
using Saltgate.Web.Hosting;
using Saltgate.Web.Runs;

namespace Saltgate.Web;

/// <summary>The page and its API, on the loopback interface. Disposing it leaves a checkpoint of the simulation that is running.</summary>
internal sealed class LocalServer : IAsyncDisposable
{
    public const int UsualPort = 7258;

    private static readonly TimeSpan GraceForRequests = TimeSpan.FromSeconds(2);

    private readonly WebApplication application;
    private readonly DesignDesk designs;

    private LocalServer(WebApplication application, RunQueue queue, DesignDesk designs) =>
        (this.application, Queue, this.designs) = (application, queue, designs);

    public Uri Address => new(application.Urls.Single());

    public RunQueue Queue { get; }

    /// <param name="runsFolder">Where simulations are stored. It is created with the first one.</param>
    /// <param name="port">0 for any free port. Null for the usual one, or any other where that is taken.</param>
    /// <param name="threads">For a simulation. By default all processors but one, and all for a design.</param>
    /// <param name="warn">Takes the failures that no request is to blame for.</param>
    /// <exception cref="InputException">The port or the folder cannot be used.</exception>
    public static async Task<LocalServer> Start(string runsFolder, int? port, int? threads, Action<string> warn)
    {
        var shelf = new RunShelf(runsFolder);
        var queue = new RunQueue(shelf, threads ?? Math.Max(1, Environment.ProcessorCount - 1), warn);
        var designs = new DesignDesk(threads);
        WebApplication application = Build(port ?? UsualPort, shelf, queue, designs, warn);
        try
        {
            await application.StartAsync();
            return new LocalServer(application, queue, designs);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await application.DisposeAsync();
            return port is null
                ? await Start(runsFolder, 0, threads, warn)
                : throw new InputException($"Port {port} cannot be used: {error.GetBaseException().Message}. Choose another with --port.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        Task stopped = Task.WhenAll(Queue.Stop(), designs.Stop());
        using (var patience = new CancellationTokenSource(GraceForRequests))
            await application.StopAsync(patience.Token);
        await stopped;
        await application.DisposeAsync();
    }

    private static WebApplication Build(int port, RunShelf shelf, RunQueue queue, DesignDesk designs, Action<string> warn)
    {
        // The empty builder reads no settings from files or the environment, so none can open the server to the network.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestLineSize = ServerLimits.AddressBytes;
            kestrel.Limits.MaxRequestBodySize = ServerLimits.UploadBytes;
        });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, CallersLifetime>();

        WebApplication application = builder.Build();
        application.Use((context, next) => Answers.CatchFailures(context, next, warn));
        application.Use(Guard.Check);
        Assets.Map(application);
        CaseRoutes.Map(application);
        DesignRoutes.Map(application);
        new SimulatedDesignRoutes(shelf, designs).Map(application);
        LockagesRoute.Map(application);
        new RunRoutes(shelf, queue).Map(application);
        return application;
    }

    /// <summary>Leaves Ctrl-C to the caller, where the host would take it for itself.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
