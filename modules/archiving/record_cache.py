from trytond.transaction import Transaction


def forget_cached() -> None:
    """Call this after SQL that Tryton did not see."""
    transaction = Transaction()
    transaction.counter += 1
    for cache in transaction.cache.values():
        cache.clear()
