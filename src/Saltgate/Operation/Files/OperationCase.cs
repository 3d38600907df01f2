using Saltgate.Output;

namespace Saltgate.Operation.Files;

/// <summary>The [operation] table of a case: the parameters, and which of them the user gave.</summary>
internal sealed class OperationCase(LockParameters parameters)
{
    private readonly HashSet<Parameter> given = [];
    private readonly HashSet<Parameter> setOnCommandLine = [];

    public LockParameters Parameters => parameters;

    public static OperationCase Read(string? path, IEnumerable<string> settings) => throw new NotImplementedException();

    public bool Gives(Parameter parameter) => given.Contains(parameter);

    public bool IsSetOnCommandLine(Parameter parameter) => setOnCommandLine.Contains(parameter);

    public IEnumerable<string> Defaults(Func<Parameter, bool> isNeeded) => given.Where(isNeeded).Select(p => Format.Missing);

    public CycleResult Solve() => new(SteadyCycle.Solve(parameters), []);
}
