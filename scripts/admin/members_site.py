"""A home's site.conf, which is all that the members' site needs to know."""

from urllib.parse import urlsplit

import click

from society_storage.paths import Home
from society_web.settings import FILE, SECTION

from ..configuration import read_ini, write_ini
from ..errors import CommandError
from .accounts import add_site_user, new_password
from .pool import Pool
from .settings import database_name, listen_address, local_url, read_settings, set_option
from .web_client import fetch_site_files

# The options of [web] that name the page which a mail links to.
PAGES = {
    "email_validation_url": "/validate",
    "reset_password_url": "/reset",
    "email_change_url": "/account/email/confirm",
}


def has_site(home: Home) -> bool:
    return (home.path / FILE).exists()


def check_url(url: str | None) -> None:
    parts = urlsplit(url or "https://example.org")
    is_origin = parts.hostname and not (parts.path.strip("/") or parts.query or parts.username)
    if parts.scheme not in ("http", "https") or not is_origin:
        raise CommandError("--site-url must look like https://members.example.org, with no path.")


def write_site_settings(home: Home, port: int | None = None, url: str | None = None) -> None:
    """Unless a port was ever chosen, it follows the server's."""
    settings = read_ini(home.path / FILE)
    if not settings.has_section(SECTION):
        settings[SECTION] = {"host": "127.0.0.1", "secret": new_password() + new_password()}
    site, server_port = settings[SECTION], listen_address(home)[1]
    former = site.get("url") or _local(site.get("host", ""), site.get("port", ""))
    if port == server_port:
        raise CommandError(f"The server has the port {port}. Choose another --site-port.")
    site["follows_server"] = "no" if port else site.get("follows_server", "yes")
    if port or site["follows_server"] == "yes":
        site["port"] = str(port or (server_port + 1 if server_port < 65535 else server_port - 1))
    if url:
        site["url"] = url.rstrip("/")
    if site.get("server", "http://127.0.0.1:").startswith("http://127.0.0.1:"):
        site["server"] = f"{local_url(home)}/{database_name(home)}"
    write_ini(home.path / FILE, settings)
    for option, page in PAGES.items():
        if read_settings(home).get("web", option, fallback="") in ("", former + page):
            set_option(home, "web", option, (site.get("url") or local_site_url(home)) + page)
    fetch_site_files(home)


def set_up_site_user(home: Home, pool: Pool) -> None:
    settings = read_ini(home.path / FILE)
    if made := add_site_user(home, pool, settings[SECTION].get("login", "")):
        settings[SECTION]["login"], settings[SECTION]["password"] = made
        write_ini(home.path / FILE, settings)


def site_address(home: Home) -> tuple[str, int]:
    site = read_ini(home.path / FILE)
    port = site.get(SECTION, "port", fallback="")
    if not port.isdecimal() or not 0 < int(port) < 2**16:
        raise CommandError(f"{home.path / FILE}: port must be a number, such as 8001.")
    return site.get(SECTION, "host", fallback="127.0.0.1"), int(port)


def local_site_url(home: Home) -> str:
    return _local(*site_address(home))


def public_site_url(home: Home) -> str | None:
    return read_ini(home.path / FILE).get(SECTION, "url", fallback=None)


def warn_of_shown_tokens(home: Home) -> None:
    if read_settings(home).get("society", "show_tokens", fallback="0").strip("0"):
        click.echo(
            "Warning: in this demo, whoever is on this machine can register with any new email."
            f" Before it holds real data, remove show_tokens from {home.configuration}.",
            err=True,
        )


def _local(host: str, port: object) -> str:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
