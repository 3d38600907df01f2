using System.CommandLine;

return new RootCommand("How much salt passes a bubble curtain in a sea lock, and how much air to blow.").Parse(args).Invoke();
