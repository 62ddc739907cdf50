import click


class CommandError(click.ClickException):
    """Ends a command with one line that names the cause and the remedy."""


class ServerAway(CommandError):
    """The server does not answer. Trying again later may help."""


class Refused(CommandError):
    """The server answered a call with an error."""
