"""Names what is wrong in trytond.conf.

A file whose name ends in settings.py declares options of [society]: NUMBERS, LISTS and TEXTS each
map names to defaults.
"""

import difflib
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from trytond import config

from society_storage.fingerprints import VERSIONS
from society_storage.formats import FORMAT_NAMES
from society_storage.targets import LOCATION_FORMS, parse_location

from .ingest.settings import words

# Those that the module archiving or the commands read.
OTHERS: dict[str, Any] = {"required_copies": 0, "label_capacity": 0}
OTHERS |= dict.fromkeys(("home", "hostname", "database", "orchestration"), "")
# With a zero here, nothing could be uploaded or archived.
POSITIVE = (
    "max_",
    "decoder_",
    "job_lease",
    "job_deaths",
    "wide_",
    "upload_expiry",
    "label_capacity",
)
# Below these, the default pages and the plainest calls would be refused.
LEAST = {"max_page_size": 50, "max_nesting": 5}
LARGEST = 2**63 - 1
TRYTON_NUMBERS = (
    ("database", "retry"),
    ("web", "num_proxies"),
    ("session", "max_attempt"),
    ("session", "web_timeout"),
)
MAIL_SCHEMES = ("smtp://", "smtps://", "smtp+tls://")


def declared() -> dict[str, Any]:
    """Return each option of [society], with a value of its type."""
    options, folder = dict(OTHERS), Path(__file__).parent
    for path in folder.rglob("*settings.py"):
        name = ".".join(path.relative_to(folder).with_suffix("").parts)
        module = importlib.import_module(f".{name}", __package__)
        for kind in ("NUMBERS", "LISTS", "TEXTS"):
            options |= getattr(module, kind, {})
    return options


def mistakes() -> Iterator[str]:
    known = declared()
    for option in config.options("society") if config.has_section("society") else ():
        value = config.get("society", option)
        if option not in known:
            alike = difflib.get_close_matches(option, known, 1)
            hint = f"Did you mean {alike[0]}?" if alike else "Remove it."
            yield f"[society] has no option {option}. {hint}"
        elif demand := _unmet_demand(option, value, known[option]):
            yield f"[society] {option} must be {demand}, not {value!r}."
    for section, option in TRYTON_NUMBERS:
        value = config.get(section, option)
        if value is not None and (demand := _unmet_number(value, int, 0)):
            yield f"[{section}] {option} must be {demand}, not {value!r}."
    try:
        config.getboolean("queue", "worker")
    except ValueError:
        yield f"[queue] worker must be True or False, not {config.get('queue', 'worker')!r}."
    # The value may hold a password.
    if (mail := config.get("email", "uri")) and not mail.startswith(MAIL_SCHEMES):
        yield f"[email] uri must begin with one of {', '.join(MAIL_SCHEMES)}."


def _unmet_number(value: str, kind: type, least: int) -> str | None:
    demand = f"a {'whole ' * (kind is int)}number from {least}, without a unit or a comment"
    try:
        return None if least <= kind(value) <= LARGEST else demand
    except ValueError:
        return demand


def _unmet_demand(option: str, value: str, default: Any) -> str | None:
    if option == "fingerprint_version" and value not in VERSIONS:
        return f"one of {' '.join(VERSIONS)}"
    if isinstance(default, int | float):
        least = LEAST.get(option, int(option.startswith(POSITIVE)))
        return _unmet_number(value, type(default), least)
    if option == "home" and not (Path(value).is_absolute() and Path(value).is_dir()):
        return "the absolute path of a folder that exists"
    if option in ("hostname", "database") and not (value and value.isprintable()):
        return "a name"
    if option == "orchestration" and value and parse_location(value) is None:
        return LOCATION_FORMS
    if option == "formats" and not (words(option) and {*words(option)} <= {*FORMAT_NAMES}):
        return f"some of {' '.join(FORMAT_NAMES)}"
    return None


def refuse_mistakes() -> None:
    if found := list(mistakes()):
        # trytond-worker would swallow the text of an exit, as it does its status.
        print("Error: in trytond.conf,", *found, file=sys.stderr)
        sys.exit(1)
