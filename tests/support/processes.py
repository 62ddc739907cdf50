from contextlib import suppress

import psutil


def child_with(argument, parent=None):
    """Return the one child with this argument. Others may have ended, and not yet been reaped."""
    found = []
    for child in psutil.Process(parent).children():
        with suppress(psutil.NoSuchProcess):
            if argument in child.cmdline():
                found.append(child)
    (child,) = found
    return child
