"""Reads the options of [society], and names what is wrong in trytond.conf.

A file whose name ends in settings.py declares options: NUMBERS, LISTS and TEXTS each map names to
defaults. That holds in this module, and in each that depends on it.
"""

import difflib
import importlib
import sys
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from trytond import config, tools
from trytond.modules import get_module_info, get_modules

from society_storage.fingerprints import VERSIONS
from society_storage.formats import FORMAT_NAMES
from society_storage.targets import LOCATION_FORMS, parse_location

MODULE = "collecting_society"
# Those that the module archiving or the commands read.
OTHERS: dict[str, float | str] = {"required_copies": 0, "label_capacity": 0}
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


def number_reader(defaults: Mapping[str, int]) -> Callable[[str], int]:
    def number(option: str) -> int:
        return config.getint("society", option, default=defaults[option])

    return number


def list_reader(defaults: Mapping[str, str]) -> Callable[[str], list[str]]:
    def words(option: str) -> list[str]:
        return _words(config.get("society", option, default=defaults[option]))

    return words


def text_reader(defaults: Mapping[str, str]) -> Callable[[str], str]:
    def text(option: str) -> str:
        return config.get("society", option) or defaults[option]

    return text


def _words(text: str) -> list[str]:
    return [word.lstrip(".") for word in text.lower().replace(",", " ").split()]


def declared(module: str = MODULE) -> dict[str, float | str]:
    """Return each option that the module declares, with a value of its type."""
    options = dict(OTHERS) if module == MODULE else {}
    package = sys.modules.get(f"trytond.modules.{module}") or tools.import_module(module)
    folder = Path(package.__path__[0])
    for path in folder.rglob("*settings.py"):
        name = ".".join(path.relative_to(folder).with_suffix("").parts)
        settings = importlib.import_module(f".{name}", package.__name__)
        for kind in ("NUMBERS", "LISTS", "TEXTS"):
            options |= getattr(settings, kind, {})
    return options


def _dependent_modules() -> list[str]:
    """Return the installed modules that build on this one, also through another."""
    infos = {name: get_module_info(name) for name in get_modules()}
    needs = {n: {*x.get("depends", ()), *x.get("extras_depend", ())} for n, x in infos.items()}
    found = {MODULE}
    while further := {name for name in needs.keys() - found if needs[name] & found}:
        found |= further
    return sorted(found - {MODULE})


def mistakes() -> Iterator[str]:
    given = config.options("society") if config.has_section("society") else ()
    known = declared()
    # Only then, since it imports modules that this program may never need.
    for module in _dependent_modules() if set(given) - known.keys() else ():
        known |= declared(module)
    for option in given:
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


def _unmet_demand(option: str, value: str, default: float | str) -> str | None:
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
    if option == "formats" and not (_words(value) and {*_words(value)} <= {*FORMAT_NAMES}):
        return f"some of {' '.join(FORMAT_NAMES)}"
    return None


def refuse_mistakes() -> None:
    if found := list(mistakes()):
        # trytond-worker would swallow the text of an exit, as it does its status.
        print("Error: in trytond.conf,", *found, file=sys.stderr)
        sys.exit(1)
