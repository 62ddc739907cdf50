"""Tryton's cron, which takes its child process along when it is told to end."""

import signal

from trytond.cli.cron import main

if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    main()
