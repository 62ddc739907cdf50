"""Reads one transaction: a work with its parties and their shares, or an acknowledgement.

Shares are hundredths of a percent of the whole work, one for each of `RIGHTS`.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from trytond.modules.collecting_society.common.languages import language_code
from trytond.modules.collecting_society.common.text import MAX_LINE
from trytond.modules.collecting_society.ingest.deposits.details import PUBLIC_DOMAIN
from trytond.modules.collecting_society.repertoire import identifiers
from trytond.modules.collecting_society.repertoire.creation import LONGEST_DURATION
from trytond.modules.collecting_society.repertoire.vocabulary import cisac_number

from ..log.remarks import FIELD, NOTE, RECORD, WORK, Remark
from . import spelling, territories
from .layouts import PASSED_OVER, RIGHTS, WORK_TYPES
from .reading import DAMAGED, MOST_RECORDS, Record, Transaction
from .territories import Countries

Shares: TypeAlias = tuple[int, ...]
WHOLE, TOLERANCE, NONE = 10_000, 6, (0, 0, 0)
MOST_PARTIES = 100
WRITER_ROLES = ("C", "A", "CA", "AR", "AD", "SR", "SA", "TR", "PA")
PUBLISHER_ROLES = ("E", "AQ", "AM", "SE", "ES", "PA")
STATUSES = ("AS", "AC", "RA", "DU", "CO", "NP", "RJ", "RC", "SR", "CR")
NO_SOCIETY = "099"
FREE = {"dp", "pd", "traditional", "trad", "domainepublic", *PUBLIC_DOMAIN}


def percent(share: int) -> str:
    return f"{Decimal(share).scaleb(-2).normalize():f}"


class Person(NamedTuple):
    """Without a name, they are unknown."""

    name: str
    ipi: str | None = None
    number: str = ""
    """The sender's own for them."""
    is_publisher: bool = False

    @property
    def is_public_domain(self) -> bool:
        return not (self.is_publisher or self.ipi) and spelling.key(self.name).lower() in FREE


@dataclass(eq=False)
class Party:
    record: Record
    person: Person
    role: str
    society: str | None
    owned: Shares
    chain: int = 0
    chains: list[int] = field(default_factory=list)
    """Those of a writer's publishers."""
    collected: list[tuple[Countries, Shares]] = field(default_factory=list)
    last_territory: int | None = None

    @property
    def is_controlled(self) -> bool:
        return self.record.kind.startswith("S")

    def collects(self, where: Countries) -> Shares | None:
        country = next(iter(where))
        return next((shares for within, shares in self.collected if country in within), None)


@dataclass(eq=False)
class Work:
    record: Record
    title: str = ""
    number: str = ""
    iswc: str | None = None
    language: str | None = None
    duration: int | None = None
    other_titles: list[str] = field(default_factory=list)
    performers: list[str] = field(default_factory=list)
    isrcs: list[str] = field(default_factory=list)
    work_numbers: dict[str, str] = field(default_factory=dict)
    """By the CISAC number of the society that has given it."""
    writers: list[Party] = field(default_factory=list)
    publishers: list[Party] = field(default_factory=list)
    native_names: dict[str, str] = field(default_factory=dict)
    """By name, how it is written in another script."""
    remarks: list[Remark] = field(default_factory=list)

    @property
    def parties(self) -> list[Party]:
        return self.publishers + self.writers

    @property
    def is_rejected(self) -> bool:
        return any(remark.is_error for remark in self.remarks)

    @property
    def classes(self) -> list[Countries]:
        return territories.classes(x for party in self.parties for x, _ in party.collected)

    def total(self, right: int) -> int:
        return sum(party.owned[right] for party in self.parties)


class Acknowledgement(NamedTuple):
    status: str
    """Empty for the mere notice of an ISWC."""
    title: str
    number: str
    recipient_number: str
    iswc: str | None
    made: str
    """The day and time of the file that it answers."""
    is_of_file: bool
    remarks: list[Remark]
    work: Work | None


def read_work(transaction: Transaction) -> Work:
    records = transaction.records
    if transaction.kind not in WORK_TYPES:
        refusal = records[0].remark(WORK, "transaction_type", value=transaction.kind)
        return Work(records[0], remarks=[refusal])
    reader = _WorkReader(records)
    if len(transaction.lines) > MOST_RECORDS or len(reader.work.parties) > MOST_PARTIES:
        reader.tell(records[0], WORK, "too_large", records=MOST_RECORDS, parties=MOST_PARTIES)
    else:
        reader.check()
    return reader.work


def is_answer(transaction: Transaction) -> bool:
    return transaction.kind in ("ACK", "ISW")


def read_acknowledgement(transaction: Transaction) -> Acknowledgement:
    """The work in it is the recipient's copy, which need not be valid."""
    first, *_ = records = transaction.records
    remarks = [
        Remark.of(NOTE, "cwr_theirs", text=x.get("text"))._replace(record=x.code("record"))
        for x in records
        if x.kind == "MSG"
    ]
    copy = [x for x in records if x.kind not in ("ACK", "MSG")]
    copy = copy[: next((at for at, x in enumerate(copy) if x.kind == "EXC"), len(copy))]
    work = _WorkReader(copy).work if copy and copy[0].kind in (*WORK_TYPES, "ISW") else None
    if first.kind == "ACK" and first.code("status") not in STATUSES:
        remarks.append(first.remark(WORK, "code", "status", "F008", options=" ".join(STATUSES)))
    return Acknowledgement(
        first.code("status"),
        first.get("title"),
        first.code("number") or (work.number if work else ""),
        first.get("recipient_number"),
        work.iswc if work else None,
        first.get("day") + first.get("time"),
        first.code("type") in ("HDR", "TRL", "GRH", "GRT"),
        remarks,
        work,
    )


class _WorkReader:
    def __init__(self, records: list[Record]) -> None:
        first, *details = records
        self.work = work = Work(first, self.text(first, "title"), first.code("number"))
        self.party: Party | None = None
        self.links: Counter[str] = Counter()
        self.links_in_all = Counter(x.code("publisher") for x in details if x.kind == "PWR")
        for name, rule in (("title", "F001"), ("number", "F003")):
            if not first.get(name):
                self.tell(first, WORK, "required", name, rule)
        work.iswc = self.identifier(first, "iswc", identifiers.iswc, "F004")
        work.duration = self.duration(first)
        if written := first.code("language"):
            work.language = language_code(spelling.language_in(written))
            if not work.language:
                self.tell(first, FIELD, "left_out", "language", "F002")
        for record in details:
            self.read(record)
        for record in records:
            if DAMAGED in "".join(map(record.get, ("title", "name", "first", "number", "artist"))):
                self.tell(record, WORK, "damaged")

    def tell(
        self,
        record: Record,
        level: str,
        code: str,
        name: str = "",
        rule: str = "",
        /,
        **more: object,
    ) -> None:
        self.work.remarks.append(record.remark(level, code, name, rule, **more))

    def text(self, record: Record, name: str) -> str:
        return record.get(name)[:MAX_LINE].strip()

    def name(self, record: Record) -> str:
        return f"{record.get('first')} {record.get('name')}".strip()

    def identifier(
        self, record: Record, name: str, read: Callable[[str], str], rule: str = ""
    ) -> str | None:
        if not record.get(name).strip("0"):
            return None
        try:
            return read(record.get(name).zfill(11))
        except identifiers.BadIdentifier:
            self.tell(record, FIELD, "left_out", name, rule)
            return None

    def duration(self, record: Record) -> int | None:
        if not (text := record.get("duration")).strip("0"):
            return None
        if found := re.fullmatch("([0-9]{2})([0-5][0-9])([0-5][0-9])", text):
            seconds = 3600 * int(found[1]) + 60 * int(found[2]) + int(found[3])
            if seconds <= LONGEST_DURATION:
                return seconds
        self.tell(record, FIELD, "left_out", "duration", "F008")
        return None

    def shares(self, record: Record, *rules: str) -> Shares:
        found = [record.number(right) for right in RIGHTS]
        for right, share, rule in zip(RIGHTS, found, rules, strict=True):
            # With blanks after it, 50 could be half a percent or a column that has slipped.
            if share is None or share > WHOLE or (share and len(record.get(right)) < 5):
                self.tell(record, WORK, "share", right, rule)
        return tuple(min(share or 0, WHOLE) for share in found)

    def read(self, record: Record) -> None:
        work, kind = self.work, record.kind
        if kind in ("SPU", "OPU", "SWR", "OWR"):
            self.add_party(record, kind.endswith("PU"))
        elif kind in ("SPT", "OPT", "SWT", "OWT", "PWR"):
            self.add_to_party(record)
        elif kind in ("NPN", "NWN") and self.party:
            work.native_names[self.party.person.name] = self.name(record)
        elif kind in ("ALT", "NAT"):
            if (title := self.text(record, "title")) not in ("", work.title, *work.other_titles):
                work.other_titles.append(title)
        elif kind in ("PER", "NPR") and (name := self.name(record)):
            if kind == "NPR" and work.performers:
                work.native_names.setdefault(work.performers[0], name)
            else:
                work.performers.append(name)
        elif kind == "REC":
            isrc = self.identifier(record, "isrc", identifiers.isrc)
            work.isrcs += [isrc] if isrc and isrc not in work.isrcs else []
            work.performers += filter(None, [record.get("artist")])
        elif kind == "XRF":
            society, number = cisac_number(record.get("society")), record.code("number")
            if society and number and record.code("type") == "W" and record.code("valid") != "N":
                work.work_numbers[society] = number
        elif kind not in (*PASSED_OVER, "VER", "PER"):
            self.tell(record, RECORD, "record_type", "", "T008", value=kind)

    def add_party(self, record: Record, is_publisher: bool) -> None:
        name, role = self.name(record), record.code("role")
        name = (
            "" if spelling.key(name) in ("UNKNOWN", "UNKNOWNWRITER", "UNKNOWNPUBLISHER") else name
        )
        ipi = self.identifier(
            record, "ipi", identifiers.ipi_name_number, "F010" if is_publisher else "F009"
        )
        person = Person(name, ipi if name else None, record.code("party"), is_publisher)
        person = next(
            (x.person for x in self.work.parties if person.ipi and x.person.ipi == ipi), person
        )
        rules = ("F013", "F016", "F018") if is_publisher else ("F011", "F013", "F015")
        party = Party(record, person, role, self.society(record), self.shares(record, *rules))
        if party.is_controlled and not self.name(record):
            self.tell(record, WORK, "required", "name", "F004" if is_publisher else "F003")
        roles = PUBLISHER_ROLES if is_publisher else WRITER_ROLES
        if role not in roles and (role or party.is_controlled):
            self.tell(
                record,
                WORK,
                "code",
                "role",
                "F006" if is_publisher else "F008",
                options=" ".join(roles),
            )
        if is_publisher:
            last = self.work.publishers[-1].chain if self.work.publishers else 0
            party.chain = record.number("chain") or last + (role in ("E", ""))
            if role == "E" and any(
                x.chain == party.chain and x.role == role for x in self.work.publishers
            ):
                self.tell(record, WORK, "two_originals", "chain", "T017")
        (self.work.publishers if is_publisher else self.work.writers).append(party)
        self.party = party

    def society(self, record: Record) -> str | None:
        number = cisac_number(record.get("pr_society"))
        return None if number == NO_SOCIETY else number

    def add_to_party(self, record: Record) -> None:
        """It belongs to the party above it, unless it names another."""
        of_kind = self.work.publishers if record.kind.endswith("PT") else self.work.writers
        number = record.code("party")
        named = (x for x in reversed(of_kind) if not number or x.record.code("party") == number)
        if not (party := next(named, None)):
            self.tell(record, WORK, "whose", "party", "F002")
        elif record.kind == "PWR":
            self.link(record, party)
        else:
            self.add_territory(record, party)

    def link(self, record: Record, writer: Party) -> None:
        """Version 2.1 names no chain. A publisher with one for each writer has them in order."""
        number, stated = record.code("publisher"), record.number("chain")
        publishers = self.work.publishers
        named = [
            x
            for x in publishers
            if (x.record.code("party") == number if number else x.person.name == record.get("name"))
        ]
        heads = [x for x in named if x.role in ("E", "AQ", "PA", "")] or named
        chains = list(dict.fromkeys(x.chain for x in heads))
        if any(x.chain == stated for x in publishers):
            chains = [stated or 0]
        elif len(chains) == self.links_in_all[number]:
            chains = [chains[self.links[number]]]
        self.links[number] += 1
        if not chains:
            self.tell(record, WORK, "whose", "publisher", "F012")
        writer.chains += [chain for chain in chains if chain not in writer.chains]

    def add_territory(self, record: Record, party: Party) -> None:
        """A later line counts for more. Only lines for one code add up, right by right."""
        first = 6 if record.kind.endswith("PT") else 3
        *of_shares, of_code, of_inclusion = (f"F{first + at:03}" for at in range(5))
        shares = self.shares(record, *of_shares)
        code, inclusion = record.number("territory"), record.code("inclusion")
        party.society = party.society or self.society(record)
        if not (within := territories.countries(code or 0)):
            self.tell(record, WORK, "territory", "territory", of_code)
        elif inclusion not in ("I", "E"):
            self.tell(record, WORK, "code", "inclusion", of_inclusion, options="I E")
        elif inclusion == "E" and not party.collected:
            self.tell(record, WORK, "nothing_included", "inclusion")
        else:
            if code == party.last_territory and (before := party.collects(within)):
                shares = tuple(new or old for new, old in zip(shares, before, strict=True))
            party.collected = [(rest, x) for had, x in party.collected if (rest := had - within)]
            party.collected += [(within, shares)] if inclusion == "I" else []
            party.last_territory = code

    def check(self) -> None:
        work, first = self.work, self.work.record
        sums = {
            where: [
                sum(x)
                for x in zip(NONE, *(x.collects(where) or NONE for x in work.parties), strict=True)
            ]
            for where in work.classes
        }
        has_ownership = first.version < "3"
        if not has_ownership:
            # What is collected where most is claimed stands for it.
            reference = max(sums, key=lambda where: sum(sums[where]))
            for party in work.parties:
                party.owned = party.collects(reference) or NONE
        if not work.writers:
            self.tell(first, WORK, "no_writer", "", "T012")
        elif not any(map(work.total, range(len(RIGHTS)))):
            self.tell(first, WORK, "no_shares", "", "T011")
        for at, right in enumerate(RIGHTS):
            total, where = work.total(at), max(sums, key=lambda where: sums[where][at])
            if has_ownership and total and abs(total - WHOLE) > TOLERANCE:
                self.tell(first, WORK, "ownership", right, "T011", total=percent(total))
            if sums[where][at] > WHOLE + TOLERANCE:
                self.tell(
                    first,
                    WORK,
                    "collection",
                    right,
                    "T014",
                    total=percent(sums[where][at]),
                    country=min(where),
                )
        if (total := sum(x.owned[0] for x in work.publishers)) > WHOLE // 2 + TOLERANCE:
            self.tell(first, WORK, "publishers_half", "pr", "T004", total=percent(total))
