import sys


def read_again():
    """Tryton reads TRYTOND_* when it is imported, which may have been before they were set."""
    if tryton := sys.modules.get("trytond.config"):
        tryton._config.update_environ()
        tryton._cache_clear()
