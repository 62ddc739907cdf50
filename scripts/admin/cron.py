"""Tryton's cron, which takes its child process along when it is told to end."""

import os
import signal

from trytond.cli.cron import main

if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda *_: os.killpg(0, signal.SIGKILL))
    main()
