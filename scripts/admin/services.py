import re
import sysconfig
from importlib import resources
from pathlib import Path
from urllib.parse import urlsplit

import click

from society_storage import durable
from society_storage.paths import Home

from ..errors import CommandError
from ..options import home_option
from .members_site import has_site, local_site_url, public_site_url, warn_of_shown_tokens
from .settings import database_name, local_url, sqlite_file

WORKER, SITE = "society-process.service", "society-site.service"
UNITS = ("society-server.service", "society-queue.service", "society-cron.service", WORKER)
# These mean nothing to systemd or nginx.
PLAIN = re.compile(r"[\w./:\[\]+@*-]+")
FILE = click.Path(exists=True, dir_okay=False, readable=False, path_type=Path)


@click.command()
@home_option
@click.option("--server-name", metavar="NAME", help="The site's name, such as music.example.org.")
@click.option("--listen", metavar="ADDRESS:PORT", multiple=True, help="For nginx. May be repeated.")
@click.option("--certificate", type=FILE, help="The TLS certificate with its chain, in PEM.")
@click.option("--key", type=FILE, help="Its private key.")
@click.option("--user", help="Who runs the programs; by default the home's owner.")
@click.option(
    "--jobs", type=click.IntRange(1, 64), default=1, help="How many files to decode at a time."
)
@click.option("--worker-only", is_flag=True, help="For a machine without a server.")
@click.argument("folder", type=click.Path(file_okay=False, resolve_path=True, path_type=Path))
def services(
    home: Home,
    server_name: str | None,
    listen: tuple[str, ...],
    certificate: Path | None,
    key: Path | None,
    user: str | None,
    jobs: int,
    worker_only: bool,
    folder: Path,
) -> None:
    """Write systemd units and the settings of gunicorn and nginx into FOLDER.

    A file that is there with other contents stays, and gets a NAME.new beside it.
    """
    if not home.logins.exists():
        raise CommandError(f"{home.logins} is missing. Run `society init`, or copy that file.")
    names = [WORKER] if worker_only else [*UNITS]
    values = _plain(
        home=home.path,
        folder=folder,
        programs=sysconfig.get_path("scripts"),
        user=user or home.path.owner(),
        jobs=jobs,
    )
    names += [SITE] if has_site(home) and not worker_only else []
    values["units"] = " ".join(names)
    if not worker_only:
        if not (server_name and listen and certificate and key):
            raise CommandError("Give --server-name, --listen, --certificate and --key for nginx.")
        if sqlite_file(home):
            raise CommandError(
                "Tryton's queue needs PostgreSQL. Move there with `society backup`"
                " and `society restore --database URI`."
            )
        # A renewed certificate is a new file behind the same link, so links are not resolved.
        values |= _plain(
            server_name=server_name,
            certificate=certificate.absolute(),
            key=key.absolute(),
            database=database_name(home),
            upstream=local_url(home),
        )
        lines = (f"listen {_plain(listen=each)['listen']} ssl;" for each in listen)
        values["listen"] = "\n    ".join(lines)
        values |= _site_values(home, server_name)
        warn_of_shown_tokens(home)
        names += ["gunicorn.conf.py", "nginx.conf", "logging.conf"]
    for name in ("society.target", *names):
        _write(folder / name, values)


def _site_values(home: Home, server_name: str) -> dict[str, str]:
    if not has_site(home):
        return {}
    name = urlsplit(public_site_url(home) or "").hostname
    if name == server_name.lower():
        raise CommandError("The members' site needs a name of its own. Change --site-url of init.")
    if not name:
        click.echo(
            "Warning: nginx does not serve the members' site until it has an address:"
            f" `society init --home {home.path} --site-url https://members.example.org`.",
            err=True,
        )
        return {}
    return _plain(site_name=name, site_upstream=local_site_url(home))


def _plain(**values: object) -> dict[str, str]:
    for name, value in values.items():
        if not PLAIN.fullmatch(str(value)):
            raise CommandError(
                f"The {name.replace('_', ' ')} {str(value)!r} has a space or a sign that systemd or"
                " nginx would misread. Choose one without."
            )
    return {name: str(value) for name, value in values.items()}


def _write(path: Path, values: dict[str, str]) -> None:
    shipped = resources.files("society.etc")
    template = (shipped if path.name == "logging.conf" else shipped / "services") / path.name
    text = template.read_text("utf-8")
    if path.name == "nginx.conf" and "site_name" in values:
        text += (shipped / "services" / "nginx-site.conf").read_text("utf-8")
    data = re.sub(r"@(\w+)@", lambda match: values[match[1]], text).encode()
    if path.exists() and path.read_bytes() != data:
        path = path.with_name(f"{path.name}.new")
    durable.write(path, data)
    click.echo(path)
