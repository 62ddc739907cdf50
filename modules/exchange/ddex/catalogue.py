"""Turns messages into the catalogue that a table of the same releases would give."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from trytond.modules.collecting_society.common.settings import limit
from trytond.modules.collecting_society.common.tables.problems import Place
from trytond.modules.collecting_society.common.tables.reader import Line
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits.catalogue import Catalogue
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery, Document
from trytond.modules.collecting_society.ingest.deposits.problems import Limits, Report
from trytond.modules.collecting_society.repertoire.registered import MAX_OTHER_NAMES

from ..log.remarks import FILE, NOTE
from .files import Files
from .message import Message, Recording, Release, read_message

ORIGIN = "DDEX ERN"
# Each message states all of these, so one that is left out is emptied.
COLUMNS = ["title", "artist", "release", "release_artist", "ean", "release_date", "isrc"]
COLUMNS += ["contributor", "contribution", "duration"]
SOURCE = "source"


@dataclass
class Delivered(Catalogue):
    messages: list[Message] = field(default_factory=list)
    loaded: dict[Release, Message] = field(default_factory=dict)
    taken_down: dict[Release, Message] = field(default_factory=dict)
    codes: dict[Release, str] = field(default_factory=dict)
    """Of those that earlier messages have made."""
    entries: dict[Message, list[Values]] = field(default_factory=dict)
    """For the log, once it is loaded."""


def item_of(id_: str) -> str:
    """Return the key under which the origin remembers a release's identifier."""
    return f"ern:{id_}"


def messages_of(documents: list[Document], limits: Limits) -> list[Message]:
    messages = []
    for document in documents:
        if document.size > limits.table:
            messages.append(message := Message(document.name))
            message.tell(FILE, "too_large", limit=limits.table)
        else:
            with document.open() as file:
                messages.append(read_message(document.name, file.read()))
    return messages


def catalogue_of(
    messages: list[Message], delivery: Delivery, before: dict[str, Values], report: Report
) -> Delivered:
    """`before` is what the origin remembers. Of the messages on one release, the newest counts."""
    found, files = Delivered([], [], ORIGIN, messages=messages), Files(delivery)
    lines: list[Line] = []
    seen: set[str] = set()
    for message in sorted(messages, key=lambda each: each.made, reverse=True):
        files.check(message)
        if any(remark.is_error for remark in message.remarks):
            continue
        for release in message.releases:
            last = next((before[x] for x in map(item_of, release.ids) if x in before), {})
            if last.get("code"):
                found.codes[release] = last["code"]
            if seen.intersection(release.ids) or "" < message.made < last.get("made", ""):
                message.tell(NOTE, "older", value=release.title)
            elif message.is_taken_down or (last.get("has_deals") and message.has_deals is False):
                found.taken_down[release] = message
            else:
                found.loaded[release] = message
            seen.update(release.ids)
        lines += _lines(message, [x for x in message.releases if x in found.loaded], files)
    for message in messages:
        for remark in message.remarks:
            remark.tell(report, message.name, remark.is_error)
    assembled = delivery.assembled(lines, report)
    found.works, found.albums = assembled.works, assembled.albums
    isrcs = {work.values.get("isrc") for work in found.works} - {None}
    own = {found.codes.get(release) for release in found.loaded}
    own |= {track for code in own if code in before for track, _ in before[code]["tracks"]}
    found.earlier = {
        code: values
        for code, values in before.items()
        if code in own
        or code.startswith("A")
        or (code.startswith("C") and values.get("isrc") in isrcs)
    }
    return found


def _lines(message: Message, releases: list[Release], files: Files) -> Iterator[Line]:
    places: dict[Recording, list[Values]] = {}
    for release in releases:
        own = {"release": release.title, "release_artist": release.artist, "ean": release.ean}
        for number, (disc, recording) in enumerate(release.tracks, 1):
            values = {"release_date": release.day, "disc": disc, "track": (0, number)}
            places.setdefault(recording, []).append(own | values | {SOURCE: (release, recording)})
    listed = {recording for release in message.releases for _, recording in release.tracks}
    for recording in message.recordings if not message.is_taken_down else ():
        if recording not in listed:
            places[recording] = [{SOURCE: (None, recording)}]
    absent = 0
    for recording, found in places.items():
        named = (files.named(message, declared) for declared in recording.files)
        audio = max((x for x in named if x and x.is_audio), key=lambda x: x.size, default=None)
        absent += not audio
        for declared in recording.files if not audio else ():
            if files.named(message, declared):
                message.tell(FILE, "no_audio", file=declared.path)
        for place in found:
            yield from _of_track(message, recording, place | {"file": audio and audio.path})
        writers = {x.contribution for x in recording.contributors}
        message.tell(
            NOTE,
            "no_shares" if "composition" in writers else "no_composer",
            f"SoundRecording {recording.reference}",
            value=recording.title,
        )
    if absent:
        message.tell(NOTE, "absent", count=absent)


def _of_track(message: Message, recording: Recording, place: Values) -> Iterator[Line]:
    where, longest = f"SoundRecording {recording.reference}", limit("max_name_length")
    values = {
        name: getattr(recording, name)
        for name in ("title", "artist", "isrc", "iswc", "duration", "language")
    }
    titles = tuple(x for x in recording.other_titles if len(x) <= longest)
    values |= place | {"other_titles": titles[:MAX_OTHER_NAMES]}
    values["other_isrcs"] = recording.other_isrcs
    credits: list[Values] = [
        {"contributor": x.name, "ipi": x.ipi, "contribution": (x.contribution,)}
        for x in recording.contributors
    ]
    for credit in credits or [{}]:
        own = {name: value for name, value in (values | credit).items() if value}
        for text in own.values():
            if isinstance(text, str) and len(text) > longest:
                message.tell(FILE, "too_long", where, limit=longest)
        headers = dict.fromkeys((*COLUMNS, *own), where)
        yield Line(
            Place(message.name),
            headers,
            own,
            {name: str(x) for name, x in own.items() if name != SOURCE},
        )
