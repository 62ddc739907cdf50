"""The sticker for the lid of a 3.5" disk, one to a page."""

import io
import math
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from reportlab.graphics import renderPDF
from reportlab.graphics.barcode.qr import QrCodeWidget
from reportlab.graphics.shapes import Drawing
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas
from trytond.i18n import gettext
from trytond.ir.action import ActionReport
from trytond.report import Report

from .exceptions import ArchivingError
from .harddisk import Harddisk

# The lid measures 101.6 by 146 mm.
WIDTH, HEIGHT, MARGIN, QR_SIZE = 95 * mm, 70 * mm, 4 * mm, 28 * mm
REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
LINE_SPACING = 1.25


class Sticker(NamedTuple):
    header: str
    note: str
    labels: Sequence[str]
    code: str


@cache
def load_fonts() -> None:
    for name in (REGULAR, BOLD):
        try:
            pdfmetrics.registerFont(TTFont(name, f"{name}.ttf"))
        except TTFError:
            raise ArchivingError(gettext("archiving.msg_sticker_font")) from None


def spelled(text: str, font: str) -> str:
    """Give by its number each letter that would print as a box, or in the wrong direction."""
    glyphs = pdfmetrics.getFont(font).face.charToGlyph

    def prints(letter: str) -> bool:
        return ord(letter) in glyphs and unicodedata.bidirectional(letter) not in ("R", "AL")

    return "".join(letter if prints(letter) else f"[U+{ord(letter):04X}]" for letter in text)


def _line(canvas: Canvas, y: float, text: str, font: str, size: float) -> None:
    text = spelled(text, font)
    needed = pdfmetrics.stringWidth(text, font, size)
    canvas.setFont(font, size * min(1, (WIDTH - 2 * MARGIN) / (needed or 1)))
    canvas.drawString(MARGIN, y, text)


def _grid(canvas: Canvas, labels: Sequence[str], top: float, width: float) -> None:
    """Set the labels in columns, as large as they fit."""
    cell = max(pdfmetrics.stringWidth(f"{label}  ", REGULAR, 1) for label in labels)

    def size_with(columns: int) -> float:
        rows = math.ceil(len(labels) / columns)
        return min(14, width / columns / cell, (top - MARGIN) / rows / LINE_SPACING)

    columns = max(range(1, len(labels) + 1), key=size_with)
    size, rows = size_with(columns), math.ceil(len(labels) / columns)
    canvas.setFont(REGULAR, size)
    for index, label in enumerate(labels):
        column, row = divmod(index, rows)
        canvas.drawString(
            MARGIN + column * cell * size, top - (row * LINE_SPACING + 1) * size, label
        )


def render(stickers: Iterable[Sticker]) -> bytes:
    load_fonts()
    pdf = io.BytesIO()
    canvas = Canvas(pdf, pagesize=(WIDTH, HEIGHT), initialFontName=REGULAR)
    canvas.setViewerPreference("PrintScaling", "None")
    for sticker in stickers:
        top = HEIGHT - MARGIN
        _line(canvas, top - 6 * mm, sticker.header, BOLD, 17)
        _line(canvas, top - 11 * mm, sticker.note, REGULAR, 8)
        canvas.line(MARGIN, top - 13 * mm, WIDTH - MARGIN, top - 13 * mm)
        if sticker.labels:
            _grid(canvas, sticker.labels, top - 15 * mm, WIDTH - 2 * MARGIN - QR_SIZE)
        drawing = Drawing(QR_SIZE, QR_SIZE)
        drawing.add(QrCodeWidget(sticker.code, barLevel="Q", barWidth=QR_SIZE, barHeight=QR_SIZE))
        renderPDF.draw(drawing, canvas, WIDTH - MARGIN - QR_SIZE, top - 14 * mm - QR_SIZE)
        canvas.showPage()
    canvas.save()
    return pdf.getvalue()


class StickerReport(Report):
    __name__ = "archiving.harddisk.sticker"

    @classmethod
    def _execute(
        cls, records: list[Harddisk], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        return "pdf", render(map(cls._sticker, records))

    @classmethod
    def _sticker(cls, disk: Harddisk) -> Sticker:
        version = gettext("archiving.msg_sticker_version", version=disk.version)
        warning = disk.progress == "unfinished" and gettext("archiving.msg_sticker_unfinished")
        note = "  ·  ".join(filter(None, [warning or version, disk.uuid_harddisk]))
        labels = sorted(each.label.code for each in disk.filesystems if each.label)
        return Sticker(disk.rec_name, note, labels, disk.uuid_harddisk or disk.rec_name)
