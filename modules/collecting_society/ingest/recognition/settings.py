"""The options in the [society] section of trytond.conf that spread recognition over hosts."""

from trytond import config

TEXTS = {"recognition_hosts": "", "recognition_key": ""}


def hosts() -> list[str]:
    """The nth of them searches the nth share of the index."""
    given = config.get("society", "recognition_hosts", default="")
    return [url.rstrip("/") for url in given.replace(",", " ").split()]


def key() -> str:
    return config.get("society", "recognition_key", default="")
