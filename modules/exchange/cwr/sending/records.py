"""Writes one work's transaction."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from trytond.modules.collecting_society.repertoire.facts import Facts

from ...log.remarks import NOTE, Remark
from .. import spelling, territories
from ..layouts import NATIVE_TYPES, RIGHTS, layouts
from ..surroundings import Surroundings
from ..works import MOST_PARTIES, NONE
from ..writing import Lines
from .shares import FREE, UNKNOWN, Slot, Statement, Withheld, is_uniform


class Holder(NamedTuple):
    """What an artist's last revision says."""

    name: str
    ipi: str | None = None
    is_group: bool = False
    native_name: str | None = None

    def names(
        self, spell: Callable[[str], str] = spelling.as_name, whole: str | None = None
    ) -> dict[str, str]:
        """We keep a name in one piece. A person's last word is taken for the last name."""
        whole = whole or self.name
        first, _, last = ("", "", spell(whole)) if self.is_group else spell(whole).rpartition(" ")
        return {"name": last, "first": first}


class Description(NamedTuple):
    code: str
    facts: Facts
    performer: Holder | None
    isrcs: list[str]
    original: Facts | None


class Composer:
    def __init__(
        self,
        around: Surroundings,
        version: str,
        work: Description,
        statement: Statement,
        holders: dict[str, Holder],
    ) -> None:
        self.around, self.version, self.work = around, version, work
        self.statement, self.holders = statement, holders
        self.remarks = list(statement.remarks)
        slots = list(statement.collected)
        self.writers = [slot for slot in slots if not slot.head]
        self.controlled = {slot.writer for slot in self.writers if self._is_controlled(slot)}
        heads = [slot for slot in slots if slot.head and slot.collector == slot.head]
        # Controlled chains come first. Writers follow in the same order, which links them in 2.1.
        self.chains = sorted(heads, key=lambda slot: slot.writer not in self.controlled)
        self.writers.sort(key=lambda slot: slot.writer not in self.controlled)
        if len(slots) >= MOST_PARTIES:
            raise Withheld("too_many", limit=MOST_PARTIES - 1)

    def _is_controlled(self, writer: Slot) -> bool:
        """Its society says who pays a share, whether it is controlled or not.

        In 2.1 only a controlled writer has publishers and territories. In a published work, one
        must have a publisher.
        """
        statement = self.statement
        own = [slot for slot in statement.collected if slot.writer == writer.writer]
        is_ours = any(self.around.own.code in statement.societies[slot.holder] for slot in own)
        is_plain = is_uniform(statement, writer)
        is_possible = own[1:] or not any(slot.head for slot in statement.collected)
        if writer.holder in (UNKNOWN, FREE):
            if not is_plain:
                raise Withheld("unknown_by_territory")
            return False
        if self.version == "2.1" and not (is_plain or is_possible):
            raise Withheld("needs_2_2", holder=writer.holder)
        return bool(
            is_possible and (is_ours or (self.version == "2.1" and (own[1:] or not is_plain)))
        )

    def lines(self, with_native: bool) -> Lines:
        """The first record has the type NWR, which a revision replaces."""
        found = [self._head(), *self._publishers(), *self._writers(), *self._details()]
        if not with_native and any(line[:3] in NATIVE_TYPES for line in found):
            self._note("only_ascii")
            return [line for line in found if line[:3] not in NATIVE_TYPES]
        return found

    def _note(self, code: str, **values: object) -> None:
        remark = Remark.of(NOTE, f"out_{code}", **values)
        self.remarks += [] if remark in self.remarks else [remark]

    def _line(self, kind: str, /, **values: object) -> str:
        layout = layouts(self.version)[kind]
        for name in sorted(values.keys() & {"title", "name", "first"}):
            columns, text = layout.fields[name].columns, str(values[name])
            if len(text) > (size := columns.stop - columns.start):
                self._note("cut", value=text, limit=size)
                values[name] = text[:size]
        return layout.line(kind, **values)

    def _head(self) -> str:
        facts, roles = self.work.facts, {slot.writer.role for slot in self.writers}
        if not (title := spelling.as_title(facts["title"])):
            raise Withheld("unwritable", value=facts["title"])
        is_modified, seconds = bool(roles & {"AR", "AD"}), facts.get("duration") or 0
        return self._line(
            "NWR",
            title=title,
            language=spelling.language_out(facts.get("language")),
            number=self.work.code,
            iswc=facts["iswc"],
            category="UNC",
            duration=f"{seconds // 3600:02}{seconds // 60 % 60:02}{seconds % 60:02}",
            recorded="Y" if self.work.isrcs else "U",
            text_music="MTX" if roles & {"A", "CA", "AD"} else "",
            version="MOD" if is_modified else "ORI",
            arrangement="UNS" * is_modified,
            adaptation="UNS" * is_modified,
            grand_rights="N",
        )

    def _party(self, slot: Slot) -> dict[str, object]:
        holder, values = self.holders[slot.holder], self._owned(slot)
        societies = self.statement.societies[slot.holder]
        if not spelling.as_name(holder.name):
            raise Withheld("unwritable", value=holder.name)
        if not holder.ipi and self.around.own.code in societies:
            self._note("no_ipi", holder=slot.holder)
        if not any(societies):
            self._note("no_society", holder=slot.holder)
        for right, society in zip(RIGHTS, societies, strict=True):
            number = self.around.numbers.get(society or "", "")
            if society and len(number) != 3 and (number or society != self.around.own.code):
                self._note("society_number", society=society)
            values[f"{right}_society"] = number if len(number) == 3 else ""
        return values | {"party": _number(slot.holder), "ipi": holder.ipi, "refusal": "N"}

    def _owned(self, slot: Slot) -> dict[str, object]:
        return dict(zip(RIGHTS, self.statement.owned.get(slot, NONE), strict=True))

    def _territories(self, slot: Slot, kind: str) -> Iterator[str]:
        if kind.startswith("O") and self.version == "2.1":
            return
        writer = Slot(slot.writer)
        usual = self.statement.collected[writer].get(
            self.statement.owned.get(writer, NONE), frozenset()
        )
        groups = sorted(
            self.statement.collected[slot].items(), key=lambda x: territories.largest_first(x[1])
        )
        found = [(shares, where, *x) for shares, where in groups for x in territories.lines(where)]
        for order, (shares, where, is_included, code) in enumerate(found, 1):
            is_changed = is_included and writer in self.statement.owned and not where <= usual
            yield self._line(
                kind,
                party=_number(slot.holder),
                **dict(zip(RIGHTS, shares if is_included else NONE, strict=True)),
                inclusion="I" if is_included else "E",
                territory=code,
                change="Y" if is_changed else "N",
                order=order,
            )

    def _publishers(self) -> Iterator[str]:
        for chain, head in enumerate(self.chains, 1):
            letter = "S" if head.writer in self.controlled else "O"
            for slot in (x for x in self.statement.collected if x[:2] == head[:2]):
                holder, role = self.holders[slot.holder], "E" if slot == head else "SE"
                name = spelling.as_name(holder.name)
                yield self._line(
                    f"{letter}PU", chain=chain, name=name, role=role, **self._party(slot)
                )
                if holder.native_name:
                    yield self._line(
                        "NPN", chain=chain, party=_number(slot.holder), name=holder.native_name
                    )
                yield from self._territories(slot, f"{letter}PT")

    def _writers(self) -> Iterator[str]:
        for slot in self.writers:
            role, letter = slot.writer.role, "S" if slot.writer in self.controlled else "O"
            if slot.holder in (UNKNOWN, FREE):
                named = {"name": "DP"} if slot.holder else {"unknown": "Y"}
                yield self._line("OWR", role=role, **named, **self._owned(slot))
                if not slot.holder:
                    self._note("incomplete")
                continue
            party, holder = self._party(slot), self.holders[slot.holder]
            yield self._line(f"{letter}WR", role=role, **holder.names(), **party)
            if holder.native_name:
                yield self._line(
                    "NWN", party=party["party"], **holder.names(str, holder.native_name)
                )
            yield from self._territories(slot, f"{letter}WT")
            for chain, head in enumerate(self.chains, 1):
                if head.writer == slot.writer:
                    name = spelling.as_name(self.holders[head.holder].name)
                    yield self._line(
                        "PWR",
                        publisher=_number(head.holder),
                        name=name,
                        party=party["party"],
                        chain=chain,
                    )
        if not {slot.writer.role for slot in self.writers} & {"C", "A", "CA"}:
            yield self._line("OWR", role="C", unknown="Y")

    def _details(self) -> Iterator[str]:
        work, facts = self.work, self.work.facts
        main = spelling.as_title(facts["title"])[:60].strip()
        titles = [facts["title"], *facts.get("other_titles", ())]
        plain = {x[:60].strip(): x for x in map(spelling.as_title, titles)}
        for title in sorted(plain.keys() - {main, ""}):
            yield self._line("ALT", title=plain[title], type="AT")
        for title in sorted(set(filter(spelling.is_native, titles))):
            yield self._line(
                "NAT",
                title=title,
                type="OT" if spelling.as_title(title)[:60].strip() == main else "AT",
            )
        if work.original and (title := spelling.as_title(work.original["title"])):
            yield self._line("VER", title=title, iswc=work.original["iswc"])
        if (performer := work.performer) and spelling.as_name(performer.name):
            yield self._line("PER", name=spelling.as_name(performer.name))
            if performer.native_name:
                yield self._line("NPR", name=performer.native_name)
        for isrc in work.isrcs:
            yield self._line("REC", isrc=isrc, validity="Y")
        for each in facts.get("work_numbers", ()) if self.version != "2.1" else ():
            society, number = self.around.numbers.get(each["society"], ""), each["number"].upper()
            if len(society) == 3 and len(number) <= 14 and spelling.as_title(number) == number:
                yield self._line("XRF", society=society, number=number, type="W", valid="Y")


def _number(code: str) -> str:
    """An interested party number has room for nine of a code's ten digits."""
    return code[-9:]
