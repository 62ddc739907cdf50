"""A distribution basis as a table. No cell of it runs as a formula."""

import io
from collections.abc import Iterator
from decimal import Decimal
from itertools import chain

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.worksheet.worksheet import Worksheet
from trytond.ir.action import ActionReport
from trytond.pool import Pool
from trytond.report import Report
from trytond.transaction import Transaction

from ..common.errors import WorkflowError
from ..common.tables.writing import as_csv
from ..repertoire.shares import PLACES
from .basis import Distribution
from .freezing import COLUMNS

SHEET_ROWS = 1_000_000


def rows(basis: Distribution) -> Iterator[list[str | Decimal | None]]:
    if basis.state != "frozen":
        raise WorkflowError("not_frozen", record=basis.rec_name)
    pool = Pool()
    line = pool.get("repertoire.distribution.line").__table__()
    revisions = {
        name: pool.get("repertoire.revision").__table__() for name in COLUMNS if "revision" in name
    }
    joined = line
    for name, table in revisions.items():
        joined = joined.join(table, "LEFT", getattr(line, name) == table.id)
    columns = [revisions[n].hash if n in revisions else getattr(line, n) for n in COLUMNS]
    cursor = Transaction().connection.cursor()
    cursor.execute(*joined.select(*columns, where=line.distribution == basis.id, order_by=line.id))
    share = COLUMNS.index("share")
    for row in map(list, cursor):
        if row[share] is not None:
            row[share] = round(Decimal(row[share]), PLACES)
        yield row


class CsvReport(Report):
    __name__ = "repertoire.distribution.csv"

    @classmethod
    def _execute(
        cls, bases: list[Distribution], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        return "csv", as_csv(chain([COLUMNS], rows(bases[0])))


class XlsxReport(Report):
    __name__ = "repertoire.distribution.xlsx"

    @classmethod
    def _execute(
        cls, bases: list[Distribution], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        book = Workbook(write_only=True)
        sheet = _new_sheet(book)
        for number, row in enumerate(rows(bases[0])):
            if number and not number % SHEET_ROWS:
                sheet = _new_sheet(book)
            sheet.append([_cell(sheet, value) for value in row])
        output = io.BytesIO()
        book.save(output)
        return "xlsx", output.getvalue()


def _new_sheet(book: Workbook) -> Worksheet:
    sheet = book.create_sheet("Shares")
    sheet.freeze_panes = "A2"
    for letter in "ABCDEFGHIJKLMNOPQ":
        sheet.column_dimensions[letter].width = 32 if letter in "BH" else 16
    sheet.append(COLUMNS)
    return sheet


def _cell(sheet: Worksheet, value: object) -> object:
    """openpyxl would take "=1+1" for a formula and "#N/A" for an error."""
    if not (isinstance(value, str) and value.startswith(("=", "#"))):
        return value
    cell = WriteOnlyCell(sheet, value)
    cell.data_type = "s"
    return cell
