"""A label's table, in the forms that spreadsheets save it in."""

import csv
import io
import zipfile
from datetime import date

from .cache import PROJECT

CLEAN = (PROJECT / "tests/ingest/deposits/catalogue.csv").read_bytes()
FILES = ("morning.flac", "cafe.flac", "null.flac")


def rows(**changes):
    """Return the clean rows as dicts. `title={0: "x"}` changes the first row's title."""
    found = list(csv.DictReader(io.StringIO(CLEAN.decode())))
    for column, values in changes.items():
        for number, value in values.items():
            found[number][column] = value
    return found


def as_csv(table, encoding="utf-8", **dialect):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(k for row in table for k in row)), **dialect)
    writer.writeheader()
    writer.writerows(table)
    return text.getvalue().encode(encoding)


def _typed(column, text):
    """What a spreadsheet makes of a cell when it is typed."""
    if text and column == "release_date":
        return date.fromisoformat(text)
    if text and column == "share":
        return float(text) / 100
    return int(text) if text.isdigit() else text or None


def as_xlsx(table, change=lambda sheet: None):
    import openpyxl

    workbook = openpyxl.Workbook()
    workbook.active.append(["Read me first"])
    sheet = workbook.create_sheet("Katalog")
    for row in (["Our catalogue"], [], list(table[0])):
        sheet.append(row)
    for row in table:
        sheet.append([_typed(*cell) for cell in row.items()])
        sheet.cell(sheet.max_row, list(row).index("share") + 1).number_format = "0.0%"
    change(sheet)
    workbook.save(data := io.BytesIO())
    return data.getvalue()


def as_ods(table):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    def cell(column, text):
        value, kind = _typed(column, text), {"valuetype": "string"} if text else {}
        if isinstance(value, date):
            kind, text = {"valuetype": "date", "datevalue": text}, f"{value:%m/%d/%y}"
        elif isinstance(value, int | float):
            kind = {"valuetype": "percentage" if column == "share" else "float", "value": value}
            text = f"{value:.2E}"
        made = TableCell(**kind)
        made.addElement(P(text=text))
        return made

    document, sheet = OpenDocumentSpreadsheet(), Table(name="Katalog")
    sheet.addElement(TableRow(numberrowsrepeated=2))
    for cells in ([("", name) for name in table[0]], *(row.items() for row in table)):
        sheet.addElement(row := TableRow())
        for each in cells:
            row.addElement(cell(*each))
        row.addElement(TableCell(numbercolumnsrepeated=16_000))
    sheet.addElement(TableRow(numberrowsrepeated=1_000_000))
    document.spreadsheet.addElement(sheet)
    document.write(data := io.BytesIO())
    return data.getvalue()


def zipped(files):
    """`files` has the bytes for each name or ZipInfo."""
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()
