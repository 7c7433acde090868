using SpinIceTheory.Cli;

return App.Run(args, Terminal.Attach());
