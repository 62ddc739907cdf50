"""What clients and stored data rely on: models, fields, values, XML ids, routes and flags."""

import click
from trytond.modules.collecting_society.common import options
from trytond.wsgi import app

from society.command import society

from .code import FOR_FORMS, MODULES, own_bases, pool_classes

OUR_MODELS = ("archiving.", "repertoire.", "royalties.", "exchange.", "portal.", "web.user")


def interface_names(pool):
    for kind, name, cls in pool_classes(pool):
        yield f"{kind} {name}"
        if kind == "model":
            yield from _model_names(name, cls)
    modules = [package.rpartition(".")[2] for package in MODULES]
    for data in pool.get("ir.model.data").search([("module", "in", modules)]):
        yield f"xml {data.module}.{data.fs_id} {data.model}"
    yield from _route_names()
    yield from _command_names(society, "society")
    yield from (f"option {name}" for name in options.declared())


def _model_names(name, cls):
    declared = {attribute for base in own_bases(cls) for attribute in vars(base)}
    methods = declared & cls.__rpc__.keys()
    yield from (f"method {name}.{x}" for x in methods if not x.startswith(FOR_FORMS))
    yield from (f"field {name}.{field}" for field in declared & cls._fields.keys())
    for field in cls._fields:
        # Of Tryton's own lists, such as that of cron's methods, only what we have added.
        values = [x for x in _selection(cls, field) if field in declared or _is_ours(cls, x)]
        yield from (f"value {name}.{field} {value}" for value in values)


def _is_ours(cls, value):
    return cls.__name__ == "ir.cron" and str(value).startswith(OUR_MODELS)


def _selection(cls, field):
    selection = getattr(cls._fields[field], "selection", None) or []
    if isinstance(selection, str):
        is_fixed = cls.__rpc__[selection].instantiate is None
        selection = getattr(cls, selection)() if is_fixed else []
    return [value for value, _ in selection if value]


def _route_names():
    for rule in app.url_map.iter_rules():
        if rule.endpoint.__module__.startswith(MODULES):
            path = "/".join("*" if "<" in part else part for part in rule.rule.split("/"))
            yield from (f"route {path} {method}" for method in rule.methods)


def _command_names(command, path):
    yield f"command {path}"
    for parameter in command.params:
        if isinstance(parameter, click.Option):
            yield from (f"command {path} {x}" for x in parameter.opts + parameter.secondary_opts)
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from _command_names(command.get_command(context, name), f"{path} {name}")
