using FuzzyModel.Cli;
using FuzzyModel.Cli.Output;

using WarmUp? warmUp = WarmUp.For(args);
return App.Run(args, Terminal.OfProcess());
