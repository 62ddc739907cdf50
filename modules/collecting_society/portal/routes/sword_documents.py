"""The XML that SWORD 2.0 answers with."""

from contextlib import suppress
from datetime import datetime
from xml.etree.ElementTree import Element, SubElement, register_namespace, tostring

from ...common.clock import iso_time, now
from ...common.text import UNSTORABLE
from ...common.values import Answer, WebUser
from ...ingest.deposits import atom
from ...ingest.deposits.deposit import Deposit
from ...ingest.deposits.problems import say
from .sword_body import PACKAGINGS, SIMPLE_ZIP

TERMS = "http://purl.org/net/sword/terms/"
OURS = "urn:collecting-society:deposit"
NAMESPACES = {
    "atom": "http://www.w3.org/2005/Atom",
    "app": "http://www.w3.org/2007/app",
    "sword": TERMS,
    "deposit": OURS,
    "dcterms": atom.DUBLIN_CORE,
}
REFLECTED_ENTRIES = 10
ENTRY, FEED = "application/atom+xml;type=entry", "application/atom+xml;type=feed"

for _prefix, _uri in NAMESPACES.items():
    register_namespace(_prefix, _uri)


def _tag(name: str) -> str:
    prefix, _, local = name.rpartition(":")
    return f"{{{NAMESPACES[prefix or 'atom']}}}{local}"


def _add(parent: Element, name: str, text: object = None, /, **attributes: str) -> Element:
    element = SubElement(parent, _tag(name), attributes)
    element.text = None if text is None else UNSTORABLE.sub("?", str(text)).replace("\v", " ")
    return element


def _head(element: Element, id_: str, title: str, time: datetime, author: str) -> Element:
    _add(element, "id", id_)
    _add(element, "title", title)
    _add(element, "updated", iso_time(time))
    _add(_add(element, "author"), "name", author)
    return element


def serialized(root: Element) -> bytes:
    return tostring(root, "utf-8", xml_declaration=True)


def service(base: str, collections: list[str], largest: int) -> Element:
    root = Element(_tag("app:service"))
    _add(root, "sword:version", "2.0")
    _add(root, "sword:maxUploadSize", largest // 1024)
    workspace = _add(root, "app:workspace")
    _add(workspace, "title", "Deposits")
    for name in collections:
        collection = _add(workspace, "app:collection", href=f"{base}/collection/{name}")
        _add(collection, "title", name)
        _add(collection, "app:accept", "*/*")
        _add(collection, "app:accept", "*/*", alternate="multipart-related")
        _add(collection, "sword:collectionPolicy", say("policy"))
        _add(collection, "sword:treatment", say("treatment"))
        _add(collection, "sword:mediation", "false")
        for packaging in PACKAGINGS:
            _add(collection, "sword:acceptPackaging", packaging)
    return root


def add_status(element: Element, status: Answer) -> Element:
    for name in ("id", "status", "external_id", "directory", "revision", "parent", "snapshot"):
        if status.get(name):
            _add(element, f"deposit:{name}", status[name])
    for name in ("error", "note"):
        for line in status[f"{name}s"]:
            _add(element, f"deposit:{name}", line)
    return element


def dry_run(status: Answer) -> Element:
    entry = _head(Element(_tag("entry")), f"{OURS}:dry-run", "Dry run", now(), "SWORD")
    return add_status(entry, status)


def _about(name: str, deposit: Deposit) -> Element:
    changed = deposit.write_date or deposit.reception_date
    id_, title = f"urn:uuid:{deposit.uuid}", deposit.external_id or deposit.code
    return _head(Element(_tag(name)), id_, title, changed, deposit.client.email)


def receipt(base: str, deposit: Deposit) -> Element:
    entry, edit = _about("entry", deposit), f"{base}/deposit/{deposit.code}"
    _add(entry, "summary", say(f"state_{deposit.state}"))
    _add(entry, "content", type="application/zip", src=f"{edit}/media")
    _add(entry, "link", rel="edit", href=edit)
    _add(entry, "link", rel="edit-media", href=f"{edit}/media")
    _add(entry, "link", rel=f"{TERMS}add", href=edit)
    _add(entry, "link", rel=f"{TERMS}statement", type=FEED, href=f"{edit}/status")
    _add(entry, "sword:packaging", SIMPLE_ZIP)
    _add(entry, "sword:treatment", say("treatment"))
    return add_status(entry, deposit.describe(deposit.client))


def full_receipt(base: str, deposit: Deposit) -> Element:
    """SWORD wants the Dublin Core terms back. Only the host that took an entry in has them."""
    entry = receipt(base, deposit)
    for part in deposit.parts("metadata")[-REFLECTED_ENTRIES:]:
        with suppress(FileNotFoundError):
            for term in atom.read_entry(part.path).dublin_core:
                SubElement(entry, term.tag, term.attrib).text = term.text
    return entry


def statement(base: str, deposit: Deposit) -> Element:
    feed, state = _about("feed", deposit), deposit.state
    term = f"{OURS}:state:{state}"
    _add(feed, "category", say(f"state_{state}"), scheme=f"{TERMS}state", term=term, label="State")
    add_status(feed, deposit.describe(deposit.client))
    for number, request in enumerate(deposit.requests, 1):
        if not request.replaced:
            address, email = f"{base}/deposit/{deposit.code}/request/{number}", deposit.client.email
            entry = _head(_add(feed, "entry"), address, request.name, request.date, email)
            _add(entry, "summary", f"sha256:{request.sha256}")
            _add(entry, "category", scheme=TERMS, term=f"{TERMS}originalDeposit", label="Original")
            _add(entry, "content", type="application/octet-stream", src=address)
            _add(entry, "sword:depositedOn", iso_time(request.date))
            _add(entry, "sword:depositedBy", email)
    return feed


def listing(base: str, name: str, client: WebUser, deposits: list[Deposit]) -> Element:
    feed = _head(Element(_tag("feed")), f"{base}/collection/{name}", name, now(), client.email)
    feed.extend(receipt(base, deposit) for deposit in deposits)
    return feed


def error(href: str, code: str, message: str) -> Element:
    root = Element(_tag("sword:error"), href=href)
    _add(root, "title", "ERROR")
    _add(root, "updated", iso_time(now()))
    _add(root, "summary", message)
    _add(root, "sword:treatment", "processing failed")
    _add(root, "sword:verboseDescription", code)
    return root
