"""Reads the little that we need of an Atom entry. All of it is kept as it came."""

from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from ...common.text import MAX_LINE, UNSTORABLE, one_line
from .exceptions import DepositError

ATOM = "{http://www.w3.org/2005/Atom}"
DUBLIN_CORE = "http://purl.org/dc/terms/"
LARGEST = 1024**2


class Entry(NamedTuple):
    external_id: str | None
    generator: str | None
    dublin_core: list[Element]


def line(text: str | None) -> str | None:
    return one_line(UNSTORABLE.sub(" ", text or ""))[:MAX_LINE] or None


def read_entry(path: Path) -> Entry:
    if path.stat().st_size > LARGEST:
        raise DepositError("entry_too_large", limit=LARGEST)
    try:
        root = ElementTree.fromstring(path.read_bytes().lstrip())
    except DefusedXmlException:
        raise DepositError("entities") from None
    except (ParseError, LookupError, ValueError) as error:
        raise DepositError("entry_malformed", cause=error) from None
    if root.tag != f"{ATOM}entry":
        raise DepositError("entry_malformed", cause=line(root.tag))
    generator = root.find(f"{ATOM}generator")
    named = () if generator is None else (generator.text, generator.get("version"))
    external_id = root.findtext("{*}external_identifier") or root.findtext(f"{ATOM}id")
    terms = root.findall(f"{{{DUBLIN_CORE}}}*")
    return Entry(line(external_id), line(" ".join(filter(None, named))), terms)
