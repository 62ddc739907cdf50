"""ERN messages in a deposit. They are loaded as a table is, and may take releases down."""

from collections import defaultdict

from trytond.exceptions import UserError
from trytond.i18n import gettext
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.common.tables.problems import Place
from trytond.modules.collecting_society.common.values import Values
from trytond.modules.collecting_society.ingest.deposits import settings
from trytond.modules.collecting_society.ingest.deposits.catalogue import Catalogue
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery, Document
from trytond.modules.collecting_society.ingest.deposits.problems import Report
from trytond.modules.collecting_society.ingest.deposits.registering.plan import Plan
from trytond.modules.collecting_society.ingest.deposits.registering.recordings import check_files
from trytond.modules.collecting_society.repertoire.registered import Registered
from trytond.pool import Pool, PoolMeta

from ..log.remarks import FIELD, NOTE, Remark, stored
from .catalogue import ORIGIN, SOURCE, Delivered, catalogue_of, item_of, messages_of
from .message import Message, Release, is_ern


def _documents(delivery: Delivery) -> list[Document]:
    """Beside a table they are just files, as they are without this module."""
    found = delivery.documents(is_ern)
    return [] if delivery.without(found).has_table else found


def _entry(
    title: str, number: str | None, status: str, remarks: list[Remark], **known: object
) -> Values:
    values = {"title": title[:500], "number": number, "status": status, "remarks": stored(remarks)}
    return values | dict.fromkeys(("creation", "release", "code")) | known


class Deposit(metaclass=PoolMeta):
    __name__ = "repertoire.deposit"

    def read_catalogue(self, delivery: Delivery, report: Report) -> Catalogue:
        if report.errors or not (documents := _documents(delivery)):
            for document in delivery.documents(is_ern) if not report.errors else ():
                Remark.of(NOTE, "ern_beside_table").tell(report, document.name)
            return super().read_catalogue(delivery, report)
        limits, origin = (
            settings.limits(),
            Pool().get("repertoire.deposit.origin").of(self.client, ORIGIN),
        )
        messages = messages_of(documents, limits)
        if sum(len(message.recordings) for message in messages) > limits.rows:
            report.error("too_many_rows", limit=limits.rows)
            return Catalogue([], [])
        catalogue = catalogue_of(messages, delivery, origin.deposited() if origin else {}, report)
        check_files(delivery.files, catalogue.works, report)
        return catalogue

    def write_plan(self, plan: Plan) -> dict[str, Values]:
        remembered = super().write_plan(plan)
        if isinstance(catalogue := plan.catalogue, Delivered):
            catalogue.entries = defaultdict(list)
            self._describe_releases(plan, catalogue, remembered)
            for release, message in catalogue.taken_down.items():
                self._take_down(plan, catalogue, release)
                state = {"code": catalogue.codes.get(release), "made": message.made}
                remembered |= dict.fromkeys(map(item_of, release.ids), state)
            _note_recordings(plan, catalogue)
        return remembered

    def _describe_releases(
        self, plan: Plan, catalogue: Delivered, remembered: dict[str, Values]
    ) -> None:
        """A table has no columns for the label and the catalogue number."""
        for album, (id_, code) in plan.releases.items():
            release = album.lines[0].values[SOURCE][0]
            message, record = catalogue.loaded[release], Pool().get("repertoire.release")(id_)
            is_ours = code in remembered
            stated = {"label": release.label, "catalog_number": release.catalog_number}
            news = {
                n: x
                for n, x in stated.items()
                if x and x != getattr(record, n) and (is_ours or not getattr(record, n))
            }
            if news and record.is_administered_by(self.client):
                with plan.reviser.reporting((Place(message.name), "Release"), is_lenient=True):
                    record.web_edit(self.client, code, news)
            state = {
                "code": code if is_ours else None,
                "made": message.made,
                "has_deals": message.has_deals,
            }
            remembered |= dict.fromkeys(map(item_of, release.ids), state)
            catalogue.entries[message].append(
                _entry(release.title, release.ids[0], "AS", [], release=id_, code=code)
            )

    def _take_down(self, plan: Plan, catalogue: Delivered, release: Release) -> None:
        """What is public has been used, and may yet be paid for. Only a dispute deletes it."""
        message, code = catalogue.taken_down[release], catalogue.codes.get(release)
        record = Pool().get("repertoire.release").by_code(code)
        outcome, cause = "unknown_release", ""
        if record and record.is_administered_by(self.client):
            try:
                with savepoint():
                    outcome = self._remove(record, message)
            except UserError as error:
                outcome, cause = "not_removed", error.message
        remark = Remark.of(NOTE, f"ern_{outcome}", value=release.ids[0], code=code, cause=cause)
        remark.tell(plan.report, message.name)
        known = (
            {}
            if outcome == "unknown_release"
            else {"code": code, "release": None if outcome == "removed" else record.id}
        )
        catalogue.entries[message].append(
            _entry(
                release.title,
                release.ids[0],
                "taken_down" if known else "passed_over",
                [remark],
                **known,
            )
        )

    def _remove(self, record: Registered, message: Message) -> str:
        if not record.revision_entry:
            record.web_remove(self.client, record.code)
            return "removed"
        if not message.is_purge:
            return "stays"
        motivation = gettext("exchange.msg_ern_motivation", code=self.code)
        request = {"case": "deletion", "object": record.code, "motivation": motivation}
        Pool().get("repertoire.dispute").web_request(self.client, request)
        return "disputed"

    def load_catalogue(self, delivery: Delivery, catalogue: Catalogue, report: Report) -> None:
        super().load_catalogue(delivery, catalogue, report)
        if isinstance(catalogue, Delivered):
            self._log(delivery, catalogue.messages, None if report.errors else catalogue.entries)

    def on_rejected(self, delivery: Delivery) -> None:
        super().on_rejected(delivery)
        self._log(delivery, messages_of(_documents(delivery), settings.limits()), None)

    def _log(
        self,
        delivery: Delivery,
        messages: list[Message],
        entries: dict[Message, list[Values]] | None,
    ) -> None:
        for document, message in zip(_documents(delivery), messages, strict=True):
            remarks = [
                x
                for x in message.remarks
                if entries is None or not x.field.startswith("SoundRecording")
            ]
            file = (
                Pool()
                .get("exchange.file")
                .keep_received(
                    document,
                    kind="releases",
                    state="rejected" if entries is None else "done",
                    version=message.version,
                    partner=message.sender,
                    deposit=self.id,
                    remarks=stored(remarks),
                )
            )
            file.add_entries((entries or {}).get(message, []))


def _note_recordings(plan: Plan, catalogue: Delivered) -> None:
    creations = {
        line.values[SOURCE][1]: plan.creations[work]
        for work in catalogue.works
        for line in work.lines
    }
    for message in catalogue.messages:
        remarks = defaultdict(list)
        for remark in message.remarks:
            remarks[" ".join(remark.field.split()[:2])].append(remark)
        for recording in filter(creations.__contains__, message.recordings):
            (id_, code), own = (
                creations[recording],
                remarks[f"SoundRecording {recording.reference}"],
            )
            status = "AC" if any(remark.level == FIELD for remark in own) else "AS"
            catalogue.entries[message].append(
                _entry(recording.title, recording.isrc, status, own, creation=id_, code=code)
            )


class Creation(metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    def commit_warnings(self) -> list[dict[str, str]]:
        """Holders without a share split the whole, which a message from a label does not mean."""
        found = super().commit_warnings()
        delivered = [("creation", "=", self.id), ("file.kind", "=", "releases")]
        if any(x.share is None for x in self.rights) and Pool().get("exchange.entry").search(
            delivered, limit=1
        ):
            text = gettext("exchange.msg_warning_shares_unstated", record=self.title)
            found.append({"code": "shares_unstated", "message": text})
        return found
