import signal
import time
from contextlib import ExitStack

import click

from society_storage.paths import Home

from ..configuration import read_ini
from ..options import home_option
from . import processes
from .accounts import passwords_file
from .database import configure, require_database
from .encoding import check_encoding
from .settings import database_name, local_url


@click.command()
@home_option
@click.option("--no-workers", is_flag=True, help="Leave the files to `society process`.")
def serve(home: Home, no_workers: bool) -> None:
    """Run the server with the web client, cron and the workers, until Ctrl-C."""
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
        _announce(home)
        while not signals:
            for program in programs:
                program.keep_running()
            time.sleep(0.2)


def _announce(home: Home) -> None:
    kept = passwords_file(home)
    password = f"is in {kept}" if "admin" in read_ini(kept) else "is the one given to society init"
    click.echo(f"Web client: {local_url(home)}/")
    click.echo(f"Login:      admin; the password {password}")
    click.echo(
        f"Uploads:    society upload --url {local_url(home)}/{database_name(home)} --email …"
    )
    click.echo("Serving until Ctrl-C.")
