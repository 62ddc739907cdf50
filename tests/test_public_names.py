"""Portals, scripts and other modules rely on the names in public_names.txt. New ones are free."""

import os
from pathlib import Path

import click
import pytest
from trytond.modules.collecting_society import options
from trytond.wsgi import app

from society.command import society

pytestmark = pytest.mark.sqlite_only
LIST = Path(__file__).with_name("public_names.txt")
OURS = ("trytond.modules.archiving", "trytond.modules.collecting_society")
# The clients call these for a form, and learn of them from that form.
FOR_FORMS = ("on_change_", "autocomplete_")


def pool_names(pool):
    for kind in ("model", "wizard", "report"):
        for name, cls in pool.iterobject(kind):
            own = [base for base in cls.__mro__ if base.__module__.startswith(OURS)]
            if own:
                yield f"{kind} {name}"
            if kind == "model":
                declared = {attribute for base in own for attribute in vars(base)}
                yield from (f"field {name}.{field}" for field in declared & cls._fields.keys())
                methods = declared & cls.__rpc__.keys()
                yield from (f"method {name}.{x}" for x in methods if not x.startswith(FOR_FORMS))


def route_names():
    for rule in app.url_map.iter_rules():
        if rule.endpoint.__module__.startswith(OURS):
            path = "/".join("*" if "<" in part else part for part in rule.rule.split("/"))
            yield from (f"route {path} {method}" for method in rule.methods)


def command_names(command, path):
    yield f"command {path}"
    for parameter in command.params:
        if isinstance(parameter, click.Option):
            yield from (f"command {path} {x}" for x in parameter.opts + parameter.secondary_opts)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from command_names(command.get_command(context, name), f"{path} {name}")


def test_no_public_name_disappears(pool):
    present = {*pool_names(pool), *route_names(), *command_names(society, "society")}
    present |= {f"option {name}" for name in options.declared()}
    listed = set(LIST.read_text().splitlines())
    if os.environ.get("SOCIETY_ADD_PUBLIC_NAMES"):
        listed |= present
        LIST.write_text("".join(f"{name}\n" for name in sorted(listed)))
    assert {name.split()[0] for name in listed} == {name.split()[0] for name in present}
    assert sorted(listed - present) == []
