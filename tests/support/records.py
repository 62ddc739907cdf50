"""Prints all that a home's models store, as Tryton reads it: the same on both databases."""

import json
import subprocess
import sys
from pathlib import Path


def records_of(home):
    from .site import environment

    command = [sys.executable, "-P", __file__, home]
    return json.loads(subprocess.check_output(command, env=environment()))


def _read(pool):
    from trytond.model import ModelSingleton, ModelSQL, fields
    from trytond.transaction import inactive_records

    records = {}
    for name, Model in pool.iterobject():
        if issubclass(Model, ModelSingleton) and not Model.get_singleton():
            continue  # Tryton would make up a record.
        if issubclass(Model, ModelSQL) and not callable(Model.table_query):
            stored = [
                field.name
                for field in Model._fields.values()
                if not isinstance(field, fields.Function | fields.One2Many | fields.Many2Many)
            ]
            with inactive_records():
                records[name] = Model.search_read([], order=[("id", "ASC")], fields_names=stored)
    return records


def _plain(value):
    if isinstance(value, bytes | bytearray):
        return value.hex()
    return repr(value)


if __name__ == "__main__":
    from society.admin.database import in_transaction
    from society_storage.paths import Home

    found = in_transaction(Home(Path(sys.argv[1])), _read, readonly=True)
    json.dump(found, sys.stdout, default=_plain)
