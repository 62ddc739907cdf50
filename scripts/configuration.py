"""Reads and writes the INI files of a home."""

import configparser
import io
from pathlib import Path

from society_storage import durable

from .errors import CommandError

DATABASE_NAME = "society"
OWNER_ONLY = 0o600


def read_ini(path: Path) -> configparser.ConfigParser:
    """Return a file's settings, or none if it is missing."""
    settings = configparser.ConfigParser(interpolation=None)
    try:
        if path.exists():
            settings.read_string(path.read_text(encoding="utf-8-sig"))
    except UnicodeDecodeError:
        raise CommandError(f"{path} is not UTF-8. Save it again in that encoding.") from None
    except configparser.Error as error:
        # The parser's own message quotes the line, which may hold a password.
        line = getattr(error, "lineno", None) or getattr(error, "errors", [("?",)])[0][0]
        raise CommandError(
            f"{path}, line {line}: expected a [section] or name = value, each only once."
        ) from None
    return settings


def write_ini(path: Path, settings: configparser.ConfigParser) -> None:
    text = io.StringIO()
    settings.write(text)
    durable.write(path, text.getvalue().encode(), OWNER_ONLY)
