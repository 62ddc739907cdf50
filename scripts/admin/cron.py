"""Tryton's cron, which takes its child process along when it is told to end."""

import os
import signal
import time

# Its start costs seconds of processor time, which the server and the worker need first.
HEAD_START = 60

if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda *_: os.killpg(0, signal.SIGKILL))
    time.sleep(HEAD_START)
    from trytond.cli.cron import main

    main()
