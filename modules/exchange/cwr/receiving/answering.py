"""Writes our acknowledgement of a file."""

from collections.abc import Iterator

from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.repertoire.vocabulary import cisac_number
from trytond.pool import Pool

from ...log import rows
from ...log.file import File
from ...log.remarks import restored
from ..file import PORTION
from ..reading import FILE_NAME
from ..writing import NO_NUMBER, Lines, acknowledgement


def answer(file: File) -> File:
    """It is in the version of the file, and named for the code in that one's name."""
    named = FILE_NAME.match(file.name.rpartition("/")[2])
    number = cisac_number(file.sender or "") if file.sender_type == "SO" else None
    receiver = number or (named[1].upper() if named else NO_NUMBER)
    if not file.deposit.by_staff and Pool().get("repertoire.society").search(
        [("cisac_number", "=", receiver), ("id", "not in", file.deposit.answering_for())]
    ):
        receiver = NO_NUMBER  # Or anybody could use up the numbers of our files to that society.
    values = {"kind": "acknowledgement", "partner": file.partner, "deposit": file.deposit.id}
    return file.send_cwr(file.version or "2.1", receiver, {"ACK": _transactions(file)}, **values)


def _transactions(file: File) -> Iterator[Lines]:
    header, name, today = file.header, file.name, now()
    if file.state == "rejected":
        errors = [remark for remark in restored(file.remarks) if remark.is_error]
        yield acknowledgement(header, name, None, "RJ", None, errors, today)
    entry = Pool().get("exchange.entry").__table__()
    columns = [entry.source, entry.status, entry.code, entry.remarks]
    for page in rows.paged(entry, columns, entry.file == file.id, PORTION):
        for _, source, status, code, remarks in page:
            yield acknowledgement(
                header, name, file.transaction(source), status, code, restored(remarks), today
            )
