"""Runs a worker or a server that is killed, with SIGKILL, at a chosen step.

Usage: python -m tests.processing.dying worker|server ARGUMENT...
The file in SOCIETY_TEST_FUSE holds the number of steps left; it is read at each step.
"""

import os
import signal
import sys
import threading
from functools import wraps
from pathlib import Path

FUSE = Path(os.environ["SOCIETY_TEST_FUSE"])
RECORDS = ("claim", "finalize", "finish", "confirm_copies")
burning = threading.Lock()


def step():
    with burning:
        left = int(FUSE.read_text())
        FUSE.write_text(str(left - 1))
        if left == 1:
            os.kill(os.getpid(), signal.SIGKILL)


def stepping(function, counts=lambda *arguments: True):
    @wraps(function)
    def wrapper(*arguments, **options):
        result = function(*arguments, **options)
        if counts(*arguments):
            step()
        return result

    return wrapper


if sys.argv.pop(1) == "worker":
    from society.command import main
    from society.connection import Connection

    Connection.call = stepping(Connection.call, lambda self, model, method, *_: method in RECORDS)
    os.replace = stepping(os.replace)
else:
    from trytond.rpc import RPC
    from trytond.transaction import Transaction

    from society.admin.server import main

    def decorate(rpc, method, decorate=RPC.decorate):
        Transaction().is_step = method.__name__ in RECORDS
        return decorate(rpc, method)

    def is_new_write(transaction):
        created = {"repertoire.upload", "archiving.content"} & set(transaction.create_records)
        is_new = len(created) > getattr(transaction, "created", 0)
        transaction.created = len(created)
        return vars(transaction).pop("is_step", False) or is_new

    def unlink(path, missing_ok=False, unlink=Path.unlink):
        if "previews" in path.parts:
            step()  # The commit is over by now.
        unlink(path, missing_ok)

    Path.unlink = unlink
    RPC.decorate = decorate
    Transaction.commit = stepping(Transaction.commit, is_new_write)
    os.fdatasync = stepping(os.fdatasync)
os.rename = stepping(os.rename)
main()
