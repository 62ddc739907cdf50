"""Tryton's server, with a pool of SQLite connections. It takes the options of `trytond`."""

import os
import signal

from trytond import commandline, config
from trytond.cli import main as trytond


def main() -> None:
    config.update_etc(commandline.get_parser_daemon().parse_args().configfile)
    from . import sqlite_pool

    def end(*_: object) -> None:
        try:
            sqlite_pool.close_idle()
        finally:
            os._exit(0)

    sqlite_pool.install()
    signal.signal(signal.SIGTERM, end)
    trytond()


if __name__ == "__main__":
    main()
