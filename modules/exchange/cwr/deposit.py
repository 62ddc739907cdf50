"""CWR files in a deposit. They are loaded in portions, before whatever else it has."""

from collections import Counter
from collections.abc import Iterable, Iterator

from sql import Null
from trytond.model import fields
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.ingest.deposits.catalogue import Catalogue
from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery, Document
from trytond.modules.collecting_society.ingest.deposits.problems import MOST_OF_A_CODE, Report
from trytond.modules.collecting_society.ingest.deposits.tasks import ERRORS_TOLD
from trytond.modules.collecting_society.ingest.deposits.whole_shares import Key
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval

from ..log import rows
from ..log.file import File
from ..log.remarks import FILE, NOTE, Remark, restored
from . import society
from .file import PORTION
from .reading import Reader, is_cwr
from .receiving.answering import answer
from .receiving.loading import Loader
from .sending.answers import read_portion
from .works import is_answer, read_acknowledgement, read_work


class Deposit(metaclass=PoolMeta):
    __name__ = "repertoire.deposit"

    exchanged = fields.One2Many(
        "exchange.file",
        "deposit",
        "Exchanged Files",
        readonly=True,
        states={"invisible": ~Eval("exchanged")},
    )

    @classmethod
    def work_key(cls) -> Key:
        return society.keys()["pr"]

    @property
    def acknowledgements(self) -> list[File]:
        sent = [("deposit", "=", self.id), ("direction", "=", "sent"), ("sha256", "!=", None)]
        return Pool().get("exchange.file").search(sent, order=[("id", "ASC")])

    def _received(self) -> list[File]:
        own = [
            ("deposit", "=", self.id),
            ("direction", "=", "received"),
            ("kind", "!=", "releases"),
        ]
        return Pool().get("exchange.file").search(own, order=[("id", "ASC")])

    def answering_for(self) -> list[int]:
        """Anybody could claim to be a society, so staff say who speaks for one."""
        found = Pool().get("repertoire.society").search([("exchange_user", "=", self.client.id)])
        return [each.id for each in found]

    def read_catalogue(self, delivery: Delivery, report: Report) -> Catalogue:
        if documents := delivery.documents(is_cwr):
            rest = delivery.without(documents)
            if not (rest.has_table or any(file.is_audio for file in rest.files)):
                return Catalogue([], [])
            catalogue = super().read_catalogue(rest, report)
            delivery.used = rest.used
            return catalogue
        return super().read_catalogue(delivery, report)

    def check_delivery(self, delivery: Delivery, report: Report) -> None:
        """It is rejected only if no transaction of any file can be used."""
        found = {x.name: self._checked(x) for x in delivery.documents(is_cwr)}
        is_useless = not any(sound for sound, _ in found.values())
        for name, (_, remarks) in found.items():
            for remark in remarks:
                remark.tell(report, name, is_useless and remark.is_error)
        super().check_delivery(delivery, report)

    @classmethod
    def dry_run(
        cls, client: WebUser, external_id: str | None, delivery: Delivery, report: Report
    ) -> Answer:
        """Works that would be rejected are errors, as they are of a deposit that is done."""
        answer, refused = super().dry_run(client, external_id, delivery, report), Report()
        if report.errors or not report.notes:
            return answer
        for document in delivery.documents(is_cwr):
            for remark in cls(client=client)._checked(document)[1]:
                if remark.is_error:
                    remark.tell(refused, document.name, True)
        report.notes[:] = [x for x in report.notes if x not in refused.errors]
        return answer | {"errors": refused.lines("errors"), "notes": report.lines("notes")}

    def _checked(self, document: Document) -> tuple[int, list[Remark]]:
        """Return how many of its transactions are sound, and the first remarks of each kind."""
        sound, are_answers = 0, None

        def remarks(reader: Reader) -> Iterator[Remark]:
            nonlocal sound, are_answers
            for transaction in reader:
                are_answers = is_answer(transaction) if are_answers is None else are_answers
                read = read_acknowledgement if are_answers else read_work
                found = read(transaction).remarks
                sound += not any(remark.is_error for remark in found)
                yield from found

        with document.open() as file:
            reader = Reader(file)
            found = _firsts(remarks(reader))
        if are_answers and not self.answering_for():
            return 0, [Remark.of(FILE, "cwr_untrusted")]
        return 0 if reader.is_rejected else sound, [*reader.remarks, *found]

    def _receive(self, document: Document, refusal: Remark | None = None) -> File:
        file = Pool().get("exchange.file").receive_cwr(document, refusal, deposit=self.id)
        if file.state == "rejected" and file.kind == "works":
            return file.note(answer=answer(file).id)
        return file

    def load_portion(self, delivery: Delivery) -> bool:
        received = self._received()
        for file in received:
            if file.state == "reading":
                self._go_on(file)
                return True
        names = {file.name for file in received}
        for document in delivery.documents(is_cwr):
            if document.name not in names:
                self._receive(document)
                return True
        return super().load_portion(delivery)

    def _go_on(self, file: File) -> None:
        if file.kind == "acknowledgement":
            read_portion(file, self.answering_for())
        elif portion := file.next_portion():
            file.settle(Loader(file).load(portion))
        else:
            file.finish(answer=answer(file).id)

    def on_rejected(self, delivery: Delivery) -> None:
        super().on_rejected(delivery)
        for document in delivery.documents(is_cwr):
            sound, remarks = self._checked(document)
            untrusted = next((x for x in remarks if x.code == "cwr_untrusted"), None)
            file = self._receive(
                document, Remark.of(FILE, "cwr_deposit_rejected") if sound else untrusted
            )
            # Each of its transactions is rejected, so this stores nothing but the reasons.
            while file.state == "reading":
                self._go_on(file)
                file = type(file)(file.id)

    def load_catalogue(self, delivery: Delivery, catalogue: Catalogue, report: Report) -> None:
        """The errors of single works stand on a deposit that is done."""
        super().load_catalogue(delivery, catalogue, report)
        refused = Report()
        for file in self._received():
            for remark in firsts_of(file):
                remark.tell(refused if remark.is_error else report, file.name, remark.is_error)
            counts: Values = (
                dict.fromkeys(("AS", "AC", "RA", "DU", "CO", "RC", "RJ"), 0) | file.counts()
            )
            if file.answer:
                Remark.of(NOTE, "cwr_summary", name=file.answer.name, **counts).tell(
                    report, file.name
                )
        if lines := refused.lines("errors"):
            self.write([self], {"errors": "\n".join(lines)})
            Pool().get("repertoire.notification").tell(
                [self.client],
                "rejection",
                self.code,
                "exchange.msg_notice_rejected",
                "\n".join(lines[:ERRORS_TOLD]),
                code=self.code,
            )


def firsts_of(file: File) -> list[Remark]:
    return _firsts(_remarks_of(file))


def _remarks_of(file: File) -> Iterator[Remark]:
    yield from restored(file.remarks)
    entry = Pool().get("exchange.entry").__table__()
    for page in rows.paged(
        entry, [entry.remarks], (entry.file == file.id) & (entry.remarks != Null), PORTION
    ):
        yield from (remark for _, remarks in page for remark in restored(remarks))


def _firsts(remarks: Iterable[Remark]) -> list[Remark]:
    """The acknowledgement has all of them."""
    counts: Counter[str] = Counter()
    found = []
    for remark in remarks:
        counts[remark.code] += 1
        if counts[remark.code] <= MOST_OF_A_CODE // 5:
            found.append(remark)
    left = counts.total() - len(found)
    return found + [Remark.of(NOTE, "cwr_further", count=left)] * bool(left)
