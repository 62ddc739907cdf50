"""Yields each committed work as its transaction, or with what prevents one."""

import json
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from trytond.modules.collecting_society.common.batching import BATCH
from trytond.modules.collecting_society.distribution.declared import Declared, Published
from trytond.modules.collecting_society.repertoire.derivation import OF_WORK
from trytond.modules.collecting_society.repertoire.facts import Facts
from trytond.modules.collecting_society.repertoire.shares import holder_codes
from trytond.modules.collecting_society.repertoire.vocabulary import Society
from trytond.modules.collecting_society.workflow.commits.committable import COMMITTED
from trytond.modules.collecting_society.workflow.holders.declaration import IN_FORCE, REQUESTED
from trytond.modules.collecting_society.workflow.holders.register import Register, Source
from trytond.modules.collecting_society.workflow.holders.scope import Scope
from trytond.pool import Pool

from ...log import rows
from ...log.remarks import NOTE, Remark
from .. import spelling
from ..surroundings import Surroundings
from ..writing import Lines
from .records import Composer, Description, Holder
from .shares import FREE, UNKNOWN, Calculator, Withheld


class Outgoing(NamedTuple):
    id: int
    code: str
    title: str
    iswc: str | None
    lines: Lines | None
    """None if it is withheld."""
    remarks: list[Remark]


class Catalogue:
    def __init__(self, receiver: Society) -> None:
        self.receiver, self.around, self.register = receiver, Surroundings(), Register()
        self.declared = Declared.read(with_works=False)
        self._general = dict(self.declared.agreements)
        self.calculator = Calculator(self.around, self.declared, self._facts_of, self._order)
        self.holders: dict[str, Holder | None] = {}

    def batches(self) -> Iterator[list[Outgoing]]:
        table = Pool().get("repertoire.creation").__table__()
        # With a condition on the state, the database would sort all of them for each page.
        for page in rows.paged(
            table, [table.code, table.commit_state, table.is_foreign], table.id > 0, BATCH
        ):
            if ids := {
                code: id_
                for id_, code, state, is_foreign in page
                if state in COMMITTED and not is_foreign
            }:
                yield list(self._batch(ids))

    def _facts_of(self, code: str) -> Facts:
        source = self.register.sources.get(code)
        return source.facts if source else {}

    def _holder(self, code: str) -> Holder | None:
        if code not in self.holders:
            self._meet({code})
        return self.holders[code]

    def _order(self, code: str) -> tuple[str, ...]:
        if code in (UNKNOWN, FREE):
            return ("~", code)
        if not (holder := self._holder(code)):
            raise Withheld("holder_uncommitted", holder=code)
        return spelling.as_name(holder.name), holder.ipi or "", code

    def _meet(self, codes: set[str]) -> None:
        """An artist that has never been committed is private."""
        artist, entry = (
            Pool().get(f"repertoire.{x}").__table__() for x in ("artist", "revision.entry")
        )
        tables = artist.join(entry, condition=artist.revision_entry == entry.id)
        self.holders |= dict.fromkeys(codes)
        for code, text in rows.fetched(
            tables.select(artist.code, entry.facts, where=rows.among(artist.code, codes))
        ):
            facts = json.loads(text)
            native = next(
                filter(spelling.is_native, [facts["name"], *facts.get("other_names", ())]), None
            )
            self.holders[code] = Holder(
                facts["name"], facts["ipi_name_number"], facts["group"], native
            )

    def _read_agreements(self) -> set[str]:
        """Take those of this batch's works alone. Return the works for which one is requested."""
        pool = Pool()
        Agreement = pool.get("repertoire.agreement")
        link, agreement = Agreement.works.get_relation().__table__(), Agreement.__table__()
        creation = pool.get("repertoire.creation").__table__()
        writer, publisher = (pool.get("repertoire.artist").__table__() for _ in range(2))
        tables = creation.join(link, condition=link.creation == creation.id)
        tables = tables.join(agreement, condition=link.agreement == agreement.id)
        tables = tables.join(writer, condition=agreement.writer == writer.id)
        tables = tables.join(publisher, condition=agreement.publisher == publisher.id)
        columns = [
            agreement.id,
            agreement.state,
            agreement.whole_catalogue,
            creation.code,
            writer.code,
            publisher.code,
        ]
        found = sorted(
            rows.fetched(
                tables.select(*columns, where=rows.among(creation.code, self.register.sources))
            )
        )
        counting = [row for row in found if row[1] == IN_FORCE and not row[2]]
        terms: dict[int, tuple[Scope, Fraction]] = {
            x.id: (x.scope, Fraction(x.share))
            for x in Agreement.browse(sorted({row[0] for row in counting}))
        }
        self.declared.agreements = defaultdict(list, self._general)
        for id_, _, _, work, giver, taker in counting:
            self.declared.agreements[giver, work].append(
                Published(terms[id_][0], taker, terms[id_][1])
            )
        self._meet({row[5] for row in counting})
        return {row[3] for row in found if row[1] == REQUESTED}

    def _recordings(self, ids: dict[str, int]) -> dict[int, set[str]]:
        pool = Pool()
        link, creation = (
            pool.get(f"repertoire.{x}").__table__() for x in ("creation.derivation", "creation")
        )
        query = link.join(creation, condition=link.derivative == creation.id).select(
            link.original,
            link.kind,
            creation.commit_state,
            creation.isrc,
            where=rows.among(link.original, ids.values()),
        )
        found = defaultdict(set)
        for original, kind, state, isrc in rows.fetched(query):
            if kind in OF_WORK and state in COMMITTED and isrc:
                found[original].add(isrc)
        return found

    def _from_receiver(self, ids: dict[str, int]) -> set[int]:
        table = Pool().get("exchange.submission").__table__()
        query = table.select(
            table.creation,
            table.sender,
            table.state,
            where=rows.among(table.creation, ids.values()),
        )
        theirs = f"SO:{self.receiver.cisac_number.lstrip('0')}", "registered"
        return {row[0] for row in rows.fetched(query) if row[1:] == theirs}

    def _batch(self, ids: dict[str, int]) -> Iterator[Outgoing]:
        sources, self.holders = self.register.load(ids), {}
        every = [source.facts for source in self.register.sources.values() if source.facts]
        self._meet(
            holder_codes(x for facts in every for x in facts["rights"])
            | {x["artist"] for x in every}
        )
        requested, recordings, theirs = (
            self._read_agreements(),
            self._recordings(ids),
            self._from_receiver(ids),
        )
        for source in sources:
            id_, facts = ids[source.code], source.facts
            try:
                if not (facts and (found := self._written(source, recordings[id_], id_ in theirs))):
                    continue
                lines, remarks = found
                remarks += [Remark.of(NOTE, "out_agreement_waits")] * (source.code in requested)
            except Withheld as cause:
                lines, remarks = None, [cause.remark]
            yield Outgoing(id_, source.code, facts["title"], facts["iswc"], lines, remarks)

    def _written(
        self, source: Source, recordings: set[str], is_theirs: bool
    ) -> tuple[Lines | None, list[Remark]] | None:
        """None is for what is no work, or the receiver's own with no share that we represent."""
        facts = source.facts
        if not (
            statement := self.calculator.statement(
                source.code, self.register.titles(source).by_contribution
            )
        ):
            return None
        if is_theirs and not any(self.around.own.code in x for x in statement.societies.values()):
            return None
        others = (recordings | set(facts.get("other_isrcs", ()))) - {facts["isrc"]}
        originals = [self._facts_of(link["creation"]) for link in facts.get("originals", ())]
        is_publisher = any(slot.collector == facts["artist"] for slot in statement.collected)
        work = Description(
            source.code,
            facts,
            None if is_publisher else self._holder(facts["artist"]),
            [*filter(None, [facts["isrc"]]), *sorted(others)],
            next(filter(None, originals), None),
        )
        holders = {
            code: x
            for code in statement.societies
            if code not in (UNKNOWN, FREE) and (x := self._holder(code))
        }
        composer = Composer(self.around, self.receiver.cwr_version, work, statement, holders)
        return composer.lines(not self.receiver.takes_only_ascii), composer.remarks
