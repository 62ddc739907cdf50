import signal

import click

from .fill import fill
from .finalize import finalize
from .label import label
from .prepare import prepare
from .rebuild import rebuild
from .register import register
from .release import release
from .reports import report
from .restore import restore
from .testing import test

COMMANDS = (prepare, register, fill, finalize, label, release, test, report, restore, rebuild)


@click.group(commands=COMMANDS)
def disk() -> None:
    """Take harddisks from prepare to finalize, then test them and restore from them."""
    # Close every layer on the way out, as after Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, signal.default_int_handler)
