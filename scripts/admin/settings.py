"""A home's trytond.conf."""

import re
import socket
from configparser import ConfigParser
from importlib import resources
from pathlib import Path
from string import Template
from urllib.parse import urlsplit, urlunsplit

import click

from society_storage import durable
from society_storage.paths import Home

from ..configuration import DATABASE_NAME, OWNER_ONLY, read_ini
from ..errors import CommandError

DEFAULT_PORT = 8000
SQLITE = "sqlite://"


def read_settings(home: Home) -> ConfigParser:
    settings = read_ini(home.configuration)
    if not settings.has_option("society", "home"):
        raise CommandError(f"{home.path} is no home yet. Run `society init --home {home.path}`.")
    # Otherwise a copied home would quietly work on the files of its original.
    if Path(settings["society"]["home"]).resolve() != home.path:
        raise CommandError(
            f"This home was made as {settings['society']['home']}."
            f" Run `society init --home {home.path}` to use it here."
        )
    return settings


def database_uri(home: Home) -> str:
    return read_settings(home).get("database", "uri", fallback=SQLITE)


def database_name(home: Home) -> str:
    return read_settings(home).get("society", "database", fallback=DATABASE_NAME)


def data_folder(home: Home) -> Path:
    """Where Tryton keeps attachments and SQLite's files."""
    return Path(read_settings(home).get("database", "path", fallback=Path.home() / "db"))


def sqlite_file(home: Home) -> Path | None:
    is_sqlite = database_uri(home).startswith("sqlite")
    return data_folder(home) / f"{database_name(home)}.sqlite" if is_sqlite else None


def host_name(home: Home) -> str:
    return read_settings(home).get("society", "hostname", fallback=socket.gethostname())


def listen_address(home: Home) -> tuple[str, int]:
    listen = read_settings(home).get("web", "listen", fallback="")
    host, _, port = listen.rpartition(":")
    if not port.isdecimal() or not 0 < int(port) < 2**16:
        raise CommandError(f"{home.configuration}: [web] listen must look like 127.0.0.1:8000.")
    return host.strip("[]*") or "0.0.0.0", int(port)


def local_url(home: Home) -> str:
    host, port = listen_address(home)
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def write_settings(home: Home, port: int | None, database: str | None, web_client: Path) -> None:
    """Write the file from its template, or change in it only what was asked for."""
    database = database and server_uri(database)
    if not home.configuration.exists():
        template = resources.files("society.etc").joinpath("trytond.conf").read_text("utf-8")
        text = Template(template).substitute(
            database=database or SQLITE,
            home=home.path,
            hostname=socket.gethostname(),
            port=port or DEFAULT_PORT,
            web_client=web_client,
        )
        durable.write(home.configuration, text.encode(), OWNER_ONLY)
        return
    settings = read_ini(home.configuration)
    current = settings.get("database", "uri", fallback=SQLITE)
    if database and database != current:
        if SQLITE in (database, current) and _holds_data(home):
            raise CommandError(
                "This home already has a database of another kind, and its files belong to that."
                " Choose a new home folder."
            )
        set_option(home, "database", "uri", database)
    if settings.get("database", "path", fallback="") == settings.get("society", "home", fallback=0):
        set_option(home, "database", "path", str(home.path))
    set_option(home, "society", "home", str(home.path))
    if port:
        host = settings.get("web", "listen", fallback="127.0.0.1:").rpartition(":")[0]
        set_option(home, "web", "listen", f"{host}:{port}")
    if not Path(settings.get("web", "root", fallback=""), "index.html").exists():
        set_option(home, "web", "root", str(web_client))


def _holds_data(home: Home) -> bool:
    return home.logins.exists()


def server_uri(uri: str) -> str:
    parts = urlsplit(uri)
    if parts.scheme == "sqlite":
        return SQLITE
    if parts.scheme not in ("postgresql", "postgres"):
        raise CommandError("--database must look like postgresql://USER@HOST:PORT/ or sqlite://.")
    if parts.path.strip("/") not in ("", DATABASE_NAME):
        click.echo(f"The database is named {DATABASE_NAME}, whatever the URI says.", err=True)
    return f"postgresql://{parts.netloc}/" + urlunsplit(("", "", "", parts.query, ""))


def set_option(home: Home, section: str, option: str, value: str) -> None:
    """Change one line. ConfigParser would drop the operator's comments."""
    text = home.configuration.read_text(encoding="utf-8-sig")
    if f"[{section}]" not in text.splitlines():
        text += f"\n[{section}]\n"
    heading = rf"^(\[{section}\]\n"
    present = re.compile(heading + rf"(?:(?!\[).*\n)*?){option}\s*[=:].*", re.MULTILINE)
    pattern, end = (
        (present, "") if present.search(text) else (re.compile(heading + ")", re.M), "\n")
    )
    text = pattern.sub(lambda match: f"{match[1]}{option} = {value}{end}", text, count=1)
    durable.write(home.configuration, text.encode(), OWNER_ONLY)
