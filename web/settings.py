"""Reads site.conf, which `society init` writes and which can be copied to another host."""

import configparser
from dataclasses import dataclass, field
from pathlib import Path

FILE, SECTION = "site.conf", "site"
# The folder beside it, with what `society init` fetches from npm.
FETCHED = "site"


class SettingsError(Exception):
    pass


@dataclass(frozen=True)
class Settings:
    server: str
    login: str
    password: str = field(repr=False)
    secret: str = field(repr=False)
    fetched: Path
    host: str = "127.0.0.1"
    port: int = 8001


def read_settings(home: Path) -> Settings:
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_string((home / FILE).read_text(encoding="utf-8-sig"))
        site = parser[SECTION]
        if len(site["secret"]) < 32:
            raise ValueError
        logins = site["server"].rstrip("/"), site["login"], site["password"], site["secret"]
        return Settings(*logins, home / FETCHED, site["host"], int(site["port"]))
    # The parser's own message quotes the line, which may hold a password.
    except (OSError, KeyError, ValueError, configparser.Error):
        raise SettingsError(
            f"{home / FILE} is missing or damaged. Remove it, and run"
            f" `society init --home {home} --site-port N`."
        ) from None
