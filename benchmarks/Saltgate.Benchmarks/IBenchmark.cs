namespace Saltgate.Benchmarks;

/// <summary>One measurement, chosen by its name on the command line. Every class that implements this is listed.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Summary { get; }

    void Run(string[] arguments);
}
