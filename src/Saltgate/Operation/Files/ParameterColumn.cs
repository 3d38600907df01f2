using Saltgate.Input.Tables;

namespace Saltgate.Operation.Files;

/// <summary>A column of a table or a log that sets a parameter.</summary>
internal sealed record ParameterColumn(Parameter Parameter, Column Column)
{
    /// <summary>The table's parameter columns. A column goes before the case's value.</summary>
    public static ParameterColumn[] In(TableReader table, OperationCase operation)
    {
        var columns = new List<ParameterColumn>();
        foreach (Parameter parameter in Parameter.All)
        {
            if (table.Find(parameter.Name) is not { } column)
                continue;
            columns.Add(new(parameter, column));
            if (operation.IsSetOnCommandLine(parameter))
                table.Warnings.Add($"{table.Name}: the column {column.Name} goes before --set wherever it has a value. --ignore drops it.");
        }

        return [.. columns];
    }

    /// <summary>Sets the parameter from the current row, unless the cell is empty.</summary>
    public bool TryApply(TableReader table, LockParameters parameters)
    {
        if (table.Number(Column, Parameter.Quantity, Parameter.Temperature(parameters)) is not { } value)
            return false;
        return Parameter.TrySet(parameters, value) is { } problem ? throw table.Refuse(Column.Name, problem) : true;
    }
}
