"""The options in the [society] section of trytond.conf that spread recognition over hosts."""

from ...common.options import text_reader

TEXTS = {"recognition_hosts": "", "recognition_key": ""}

text = text_reader(TEXTS)


def hosts() -> list[str]:
    """The nth of them searches the nth share of the index."""
    return [url.rstrip("/") for url in text("recognition_hosts").replace(",", " ").split()]


def key() -> str:
    return text("recognition_key")
