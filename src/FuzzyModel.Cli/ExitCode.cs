namespace FuzzyModel.Cli;

internal enum ExitCode
{
    Success = 0,
    NoSolution = 1,
    BadInput = 2,
}
