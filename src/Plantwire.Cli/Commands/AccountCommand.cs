using System.CommandLine;
using Plantwire.Model;
using Plantwire.Workbench;

namespace Plantwire.Cli.Commands;

internal sealed class AccountCommand : PlantCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The file of accounts, which is made if need be." };
    private readonly Argument<string> name = new("NAME");
    private readonly Option<Role> role = new("--role") { Description = "A reader by default." };
    private readonly Option<string> organisation = new("--organisation", "--organization")
    {
        Description = "That they work for.",
        HelpName = "NAME",
    };
    private readonly Option<string> under = new("--under")
    {
        Description = "The subtree that is all they see and change.",
        HelpName = "ROOT",
    };

    public AccountCommand()
        : base("account", "Add or replace an account of the workbench. The password is read from the input.") =>
        Takes([file, name], role, organisation, under);

    public override Outcome Run(Invocation invocation)
    {
        var account = new Account(
            Words.Tidy(invocation.Get(name)),
            invocation.Get(role),
            invocation.Get(organisation),
            invocation.Get(under)
        );
        new Accounts(invocation.Get(file)).Set(account, invocation.Terminal.AskPassword());
        return new Outcome([], [])
        {
            Summary = $"{account.Name} is in {invocation.Get(file)}, as {account.Role.ToString().ToLowerInvariant()}.",
        };
    }
}
