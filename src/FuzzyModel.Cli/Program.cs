using FuzzyModel.Cli;
using FuzzyModel.Cli.Output;

return App.Run(args, Terminal.OfProcess());
