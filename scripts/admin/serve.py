import signal
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack

import click

from society_storage.paths import Home

from ..configuration import read_ini
from ..errors import CommandError
from ..options import home_option
from . import processes
from .accounts import passwords_file
from .database import configure, require_database
from .demo import MUSICIAN, ORGANISER
from .encoding import check_encoding
from .members_site import has_site, local_site_url, site_address, warn_of_shown_tokens
from .settings import database_name, local_url


@click.command()
@home_option
@click.option("--no-workers", is_flag=True, help="Leave the files to `society process`.")
def serve(home: Home, no_workers: bool) -> None:
    """Run the server with the web client, the members' site, cron and the workers, until Ctrl-C."""
    configure(home)
    require_database(home)
    check_encoding(home)
    signals: list[int] = []
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda received, frame: signals.append(received))
    with processes.exclusive_use(home), ExitStack() as running:
        server = running.enter_context(processes.start_server(home))
        processes.wait_until_listening(home, server, lambda: bool(signals))
        programs = [server, running.enter_context(processes.start_cron(home))]
        if not no_workers:
            programs.append(running.enter_context(processes.start_worker(home)))
        site = _start_site(home, running, lambda: bool(signals))
        programs += [site] if site else []
        _announce(home, bool(site))
        while not signals:
            for program in programs:
                program.keep_running()
            time.sleep(0.2)


def _start_site(
    home: Home, running: ExitStack, is_cancelled: Callable[[], bool]
) -> processes.Program | None:
    """All else runs without it."""
    if not has_site(home):
        return None
    try:
        address = site_address(home)
        site = running.enter_context(processes.start_site(home, *address))
        processes.wait_until_listening(home, site, is_cancelled, address)
    except CommandError as error:
        click.echo(f"Warning: no members' site. {error.message}", err=True)
        return None
    return site


def _announce_site(home: Home) -> None:
    click.echo(f"Members:    {local_site_url(home)}/")
    kept = read_ini(passwords_file(home))
    for role, email in (("Musician:", MUSICIAN), ("Organiser:", ORGANISER)):
        if email in kept:
            # Only a terminal gets it, since a log must not.
            is_shown = sys.stdout.isatty()
            password = kept[email]["password"] if is_shown else f"in {passwords_file(home)}"
            click.echo(f"{role:11} {email}; the password is {password}")


def _announce(home: Home, with_site: bool) -> None:
    kept = passwords_file(home)
    password = f"is in {kept}" if "admin" in read_ini(kept) else "is the one given to society init"
    click.echo(f"Web client: {local_url(home)}/")
    click.echo(f"Login:      admin; the password {password}")
    click.echo(
        f"Uploads:    society upload --url {local_url(home)}/{database_name(home)} --email …"
    )
    if with_site:
        _announce_site(home)
    warn_of_shown_tokens(home)
    click.echo("Serving until Ctrl-C.")
