"""Reads one message of ERN 3.8.x or 4.x. This needs no database."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, date, datetime
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree
from trytond.modules.collecting_society.common.languages import language_code
from trytond.modules.collecting_society.common.tables.problems import Unreadable
from trytond.modules.collecting_society.common.text import UNSTORABLE, one_line
from trytond.modules.collecting_society.ingest.deposits import details
from trytond.modules.collecting_society.repertoire import identifiers

from ..log.remarks import FIELD, FILE, NOTE, Remark

ROOT = re.compile(r"<(?:[\w.-]+:)?(?:New|Purge)ReleaseMessage\b|<!DOCTYPE +\S*ReleaseMessage\b")
VERSION = re.compile(r"ern/(38\d?|4\d\d?)(?!\d)")
_ROLES = {
    ("composition",): "Composer",
    ("lyrics",): "Lyricist Author Librettist Adapter Translator SubLyricist",
    ("composition", "lyrics"): "ComposerLyricist Songwriter Writer",
    ("production",): "Producer StudioProducer CoProducer AdditionalStudioProducer",
    ("mixing",): "Mixer MixingEngineer CoMixer CoMixingEngineer AdditionalMixingEngineer",
    ("mastering",): "MasteringEngineer",
    ("instrument",): "Artist AssociatedPerformer BackgroundVocalist Band Choir Conductor Ensemble"
    " FeaturedArtist MainArtist Musician Orchestra Performer Soloist StudioMusician Vocalist"
    " Accompanyist AdditionalPerformer BandLeader ChoirMember ConcertMaster GroupMember"
    " GuestConductor LeadPerformer LeadVocalist MusicGroup OrchestraMember PrimaryMusician",
}
CONTRIBUTIONS = {role.lower(): names for names, roles in _ROLES.items() for role in roles.split()}


# By each element that credits somebody, the one that refers to them in version 4.
CREDITS = dict.fromkeys(
    ("Contributor", "EditionContributor", "ResourceContributor", "IndirectResourceContributor"),
    "ContributorPartyReference",
) | {"DisplayArtist": "ArtistPartyReference"}
ROLE_PATHS = ["Role", "Role/Value", "ArtisticRole", "ArtisticRole/Value"]
ROLE_PATHS += ["ResourceContributorRole", "IndirectResourceContributorRole"]
NO_DISCS = ("MultiWorkPart", "MultiPartWork", "Side")


def is_ern(name: str, head: bytes) -> bool:
    return bool(ROOT.search(head.replace(b"\0", b"").decode("latin-1")[:8000]))


class Contributor(NamedTuple):
    name: str
    ipi: str | None
    contribution: str


class Declared(NamedTuple):
    """A file that the message names."""

    path: str
    algorithm: str
    digest: str


@dataclass(eq=False)
class Recording:
    reference: str
    title: str
    artist: str
    isrc: str | None
    iswc: str | None
    duration: int | None
    language: str | None
    other_titles: list[str]
    contributors: list[Contributor]
    files: list[Declared]
    other_isrcs: tuple[str, ...] = ()
    """Those of its further editions, such as an immersive mix."""


@dataclass(eq=False)
class Release:
    ids: list[str]
    title: str
    artist: str = ""
    ean: str | None = None
    day: str | None = None
    label: str = ""
    catalog_number: str = ""
    tracks: list[tuple[int | None, Recording]] = field(default_factory=list)
    """Each with its disc, if there are several."""


@dataclass(eq=False)
class Message:
    name: str
    version: str = ""
    sender: str = ""
    made: str = ""
    """In UTC, as text that sorts."""
    recordings: list[Recording] = field(default_factory=list)
    releases: list[Release] = field(default_factory=list)
    files: list[Declared] = field(default_factory=list)
    is_purge: bool = False
    is_taken_down: bool = False
    has_deals: bool | None = None
    """Whether any of its deals is still to end. Version 3 may leave that open."""
    remarks: list[Remark] = field(default_factory=list)

    def tell(self, level: str, code: str, where: str = "", /, **values: object) -> None:
        remark = Remark.of(level, f"ern_{code}", **values)._replace(field=where)
        self.remarks.append(remark)


def read_message(name: str, data: bytes) -> Message:
    message = Message(name)
    try:
        root = ElementTree.fromstring(data, forbid_dtd=True)
    except DefusedXmlException:
        message.tell(FILE, "entities")
    except (ParseError, ValueError, LookupError) as error:
        message.tell(FILE, "malformed", cause=error)
    else:
        stated = f"{root.tag} {root.get('MessageSchemaVersionId', '')}"
        if (found := VERSION.search(stated)) and root.tag.endswith("ReleaseMessage"):
            message.version = ".".join(found[1])
            _Reader(root, message).read()
        else:
            message.tell(FILE, "version", value=stated.strip())
    return message


def _texts(element: Element, *paths: str) -> Iterator[str]:
    for path in paths:
        for found in element.iterfind(path):
            if text := one_line(UNSTORABLE.sub(" ", found.text or "")):
                yield found.get("UserDefinedValue", text) if text == "UserDefined" else text


def _text(element: Element, *paths: str) -> str:
    return next(_texts(element, *paths), "")


def _is_true(element: Element, *paths: str) -> bool:
    return any(text in ("true", "1") for text in _texts(element, *paths))


def _in_sequence(elements: list[Element]) -> list[Element]:
    numbers = [_text(each, "SequenceNumber") or each.get("SequenceNumber", "") for each in elements]
    if not all(re.fullmatch("[0-9]{1,9}", number) for number in numbers):
        return elements
    return [elements[at] for at in sorted(range(len(elements)), key=lambda at: int(numbers[at]))]


def _worldwide(element: Element, tag: str) -> Element:
    """Version 3 has the details once for each territory, and version 4 in the element itself."""
    every = element.findall(tag)
    found = (x for x in every if "Worldwide" in _texts(x, "TerritoryCode"))
    return next(found, every[0] if every else element)


def _title(element: Element) -> str:
    title, subtitle = _text(element, "TitleText"), _text(element, "SubTitle")
    return f"{title} ({subtitle})" if title and subtitle not in title else title


def _titles(element: Element) -> list[str]:
    """The one that people see comes first."""
    shown = element.findall("DisplayTitle")
    titled = [
        *element.findall("ReferenceTitle"),
        *sorted(shown, key=lambda x: x.get("IsDefault") != "true"),
    ]
    titled += [
        *element.findall("AdditionalTitle"),
        *element.findall("Title"),
        *element.findall("*/Title"),
    ]
    titles = [*map(_title, titled), *_texts(element, "DisplayTitleText")]
    return list(dict.fromkeys(filter(None, titles)))


def _files(element: Element) -> Iterator[Declared]:
    for file in element.iter("File"):
        folder, name = _text(file, "FilePath"), _text(file, "FileName")
        path = (
            f"{folder.rstrip('/')}/{name}".lstrip("/")
            if name
            else unquote(_text(file, "URI", "URL"))
        )
        algorithm = _text(file, "HashSum/HashSumAlgorithmType", "HashSum/Algorithm")
        if path:
            yield Declared(path, algorithm, _text(file, "HashSum/HashSum", "HashSum/HashSumValue"))


class _Reader:
    def __init__(self, root: Element, message: Message) -> None:
        for element in root.iter():
            element.tag = element.tag.rpartition("}")[2]
        self.root, self.message = root, message
        self.parties = {_text(x, "PartyReference"): x for x in root.iterfind("PartyList/Party")}
        self.passed_over: set[str] = set()
        self.without_role: set[str] = set()

    def read(self) -> None:
        root, message = self.root, self.message
        message.sender = _text(
            root,
            "MessageHeader/MessageSender/PartyName/FullName",
            "MessageHeader/MessageSender/PartyId",
        )[:200]
        with suppress(ValueError, OverflowError):
            made = datetime.fromisoformat(_text(root, "MessageHeader/MessageCreatedDateTime"))
            message.made = (
                made.replace(tzinfo=made.tzinfo or UTC)
                .astimezone(UTC)
                .isoformat(timespec="microseconds")
            )
        if _text(root, "MessageHeader/MessageControlType") == "TestMessage":
            message.tell(NOTE, "test")
        if root.tag == "PurgeReleaseMessage":
            message.is_purge = message.is_taken_down = True
            for purged in root.iterfind("PurgedRelease"):
                message.releases.append(self.named(purged))
        else:
            self.read_releases()
            self.read_deals()
        has_videos = root.find("ResourceList/Video") is not None
        if has_videos:
            message.tell(NOTE, "videos")
        elif not (message.recordings or message.releases):
            message.tell(FILE, "nothing")
        if self.without_role:
            message.tell(NOTE, "no_role", value=", ".join(sorted(self.without_role)))
        if self.passed_over:
            message.tell(NOTE, "roles", value=", ".join(sorted(self.passed_over)))

    def read_releases(self) -> None:
        root, message = self.root, self.message
        every = root.findall("ResourceList/SoundRecording")
        # Such a one is only described, as the sources of a DJ's mix are. It is somebody else's.
        own = [x for x in every if x.get("IsSupplemental", "").strip() not in ("true", "1")]
        message.recordings = list(map(self.recording, own))
        if len(own) < len(every):
            message.tell(NOTE, "supplemental", count=len(every) - len(own))
        message.files = [file for each in root.iterfind("ResourceList") for file in _files(each)]
        by_reference = {each.reference: each for each in message.recordings}
        if len(by_reference) < len(message.recordings):
            message.tell(FILE, "reference_twice")
        others = set(_texts(root, "ResourceList/*/ResourceReference"))
        for element in root.iterfind("ReleaseList/Release"):
            for reference in sorted(set(_texts(element, ".//ReleaseResourceReference")) - others):
                message.tell(FILE, "reference", "Release", value=reference)
            if "TrackRelease" not in _texts(element, "ReleaseType"):
                release = self.release(element, by_reference)
                message.releases += [release] if release.tracks else []
        artist = next((x.artist for x in message.releases if x.artist), "")
        for recording in message.recordings:
            recording.artist = recording.artist or artist
            for name, value in (("Title", recording.title), ("DisplayArtist", recording.artist)):
                if not value:
                    message.tell(FILE, "required", f"SoundRecording {recording.reference} {name}")

    def read_deals(self) -> None:
        terms, day = (
            self.root.findall("DealList/ReleaseDeal/Deal/DealTerms"),
            self.message.made[:10],
        )
        cancelled = [_is_true(each, "TakeDown", "AllDealsCancelled") for each in terms]
        ends = (
            _text(each, "ValidityPeriod/EndDate", "ValidityPeriod/EndDateTime")[:10]
            for each in terms
        )
        if not terms and self.message.version < "4":
            return
        self.message.is_taken_down = bool(terms) and all(cancelled)
        self.message.has_deals = any(
            not (x or (end and end <= day)) for x, end in zip(cancelled, ends, strict=True)
        )

    def checked(self, text: str, read: Callable[[str], str | None], where: str) -> str | None:
        with suppress(identifiers.BadIdentifier, Unreadable):
            if not text or (value := read(text)):
                return value if text else None
        self.message.tell(FIELD, "left_out", where, value=text)
        return None

    def party(self, element: Element, reference: str) -> Element:
        return self.parties.get(_text(element, reference) or "?", element)

    def artist(self, element: Element) -> str:
        """ "A feat. B" is no artist of its own."""
        artists = _in_sequence(element.findall("DisplayArtist"))
        main = [x for x in artists if "MainArtist" in _texts(x, "ArtistRole", "DisplayArtistRole")]
        names = (
            _text(self.party(x, "ArtistPartyReference"), "PartyName/FullName")
            for x in main or artists
        )
        return next(filter(None, names), "") or _text(element, "DisplayArtistName")

    def recording(self, element: Element) -> Recording:
        reference, own = (
            _text(element, "ResourceReference"),
            _worldwide(element, "SoundRecordingDetailsByTerritory"),
        )
        where = f"SoundRecording {reference[:40]}"
        title, *other_titles = _titles(element) or [""]
        stated = _texts(
            element,
            "SoundRecordingId/ISRC",
            "ResourceId/ISRC",
            "SoundRecordingEdition/ResourceId/ISRC",
        )
        read = (self.checked(x, identifiers.isrc, f"{where} ISRC") for x in stated)
        isrcs = list(dict.fromkeys(filter(None, read)))
        iswcs = list(dict.fromkeys(_texts(element, "IndirectSoundRecordingId/ISWC", "WorkId/ISWC")))
        if iswcs[1:]:
            self.message.tell(FIELD, "several_works", f"{where} ISWC")
        seconds = self.checked(
            _text(element, "Duration"), lambda x: str(details.duration(x)), f"{where} Duration"
        )
        language = _text(element, "LanguageOfPerformance").partition("-")[0]
        technical = [
            x
            for x in element.iter()
            if x.tag in ("TechnicalSoundRecordingDetails", "TechnicalDetails")
        ]
        return Recording(
            reference,
            title,
            self.artist(own),
            next(iter(isrcs), None),
            self.checked(iswcs[0], identifiers.iswc, f"{where} ISWC") if len(iswcs) == 1 else None,
            int(seconds) if seconds else None,
            self.checked(
                language * (language != "zxx"), language_code, f"{where} LanguageOfPerformance"
            ),
            other_titles,
            list(dict.fromkeys(self.contributors(own, where))),
            [
                file
                for x in technical
                if not _is_true(x, "IsPreview", "IsClip")
                for part in x
                if part.tag in ("File", "DeliveryFile")
                for file in _files(part)
            ],
            tuple(sorted(isrcs[1:])),
        )

    def contributors(self, element: Element, where: str) -> Iterator[Contributor]:
        for each in (*element, *element.iterfind("SoundRecordingEdition/EditionContributor")):
            roles = list(_texts(each, *ROLE_PATHS))
            if each.tag not in CREDITS or (each.tag == "DisplayArtist" and not roles):
                continue
            party = self.party(each, CREDITS[each.tag])
            if not (name := _text(party, "PartyName/FullName")):
                self.message.tell(FIELD, "nameless", f"{where} {each.tag}")
                continue
            stated = _text(party, "PartyId/IpiNameNumber", "PartyId[@Namespace='IPI']")
            ipi = self.checked(stated, identifiers.ipi_name_number, f"{where} IpiNameNumber")
            has_instrument = each.find("InstrumentType") is not None
            self.without_role |= set() if roles or has_instrument else {name[:40]}
            for role in roles or ["Performer"] * has_instrument:
                found = CONTRIBUTIONS.get(role.replace(" ", "").lower(), ())
                found = found or ("instrument",) * has_instrument
                self.passed_over |= set() if found else {role[:40]}
                yield from (Contributor(name, ipi, contribution) for contribution in found)

    def named(self, element: Element) -> Release:
        """A release is known by any of its identifiers, and else by its title."""
        icpn, title = _text(element, "ReleaseId/ICPN"), next(iter(_titles(element)), "")
        ids = [f"ICPN {icpn.lstrip('0')}"] * bool(icpn.strip("0"))
        for tag in ("GRid", "ProprietaryId", "CatalogNumber"):
            if tag == "GRid" or not ids:
                ids += (f"{tag} {text}" for text in _texts(element, f"ReleaseId/{tag}"))
        return Release(ids or [f"Title {title}"], title)

    def release(self, element: Element, by_reference: dict[str, Recording]) -> Release:
        release, own = self.named(element), _worldwide(element, "ReleaseDetailsByTerritory")
        if not release.title:
            self.message.tell(FILE, "required", "Release Title")
        release.artist = self.artist(own)
        release.ean = self.checked(
            _text(element, "ReleaseId/ICPN"), identifiers.ean, "Release ICPN"
        )
        day = _text(element, "GlobalOriginalReleaseDate") or _text(
            own, "OriginalReleaseDate", "ReleaseDate"
        )
        release.day = self.checked(
            day or _text(element, "GlobalReleaseDate"), _day, "Release ReleaseDate"
        )
        release.label = _text(own, "LabelName") or _text(
            self.party(element, "ReleaseLabelReference"), "PartyName/FullName"
        )
        release.catalog_number = _text(element, "ReleaseId/CatalogNumber")
        discs = [
            found
            for x in _groups(own)
            if (found := [by_reference[r] for r in x if r in by_reference])
        ]
        grouped = {recording for disc in discs for recording in disc}
        listed = _texts(element, "ReleaseResourceReferenceList/ReleaseResourceReference")
        if rest := [
            by_reference[x] for x in listed if x in by_reference and by_reference[x] not in grouped
        ]:
            discs = [*discs[:-1], [*(x for disc in discs[-1:] for x in disc), *rest]]
        release.tracks = [
            (at if discs[1:] else None, x) for at, disc in enumerate(discs, 1) for x in disc
        ]
        return release


def _groups(element: Element) -> list[list[str]]:
    """Return the references on each disc. Groups within a disc, such as movements, are not kept."""
    tops = element.findall("ResourceGroup")
    inner = tops[0].findall("ResourceGroup") if len(tops) == 1 else []
    if any(x.get("ResourceGroupType") in NO_DISCS for x in inner or tops):
        return [[x for top in _in_sequence(tops) for x in _references(top)]]
    if inner:
        loose = _in_sequence(tops[0].findall("ResourceGroupContentItem"))
        return [
            *map(_references, _in_sequence(inner)),
            [_text(x, "ReleaseResourceReference") for x in loose],
        ]
    return list(map(_references, _in_sequence(tops)))


def _references(group: Element) -> list[str]:
    found, waiting = [], [group]
    while waiting:
        if (element := waiting.pop()).tag == "ResourceGroupContentItem":
            found.append(_text(element, "ReleaseResourceReference"))
        else:
            parts = [x for x in element if x.tag in ("ResourceGroup", "ResourceGroupContentItem")]
            waiting += reversed(_in_sequence(parts) if len({x.tag for x in parts}) == 1 else parts)
    return found


def _day(text: str) -> str | None:
    """Of a month, the year is kept."""
    with suppress(ValueError):
        is_whole = len(text) >= 10
        day = date.fromisoformat(text[:10] if is_whole else f"{text[:4]}-01-01")
        if day.year >= 1000:
            return day.isoformat() if is_whole else str(day.year)
    return None
