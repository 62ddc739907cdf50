"""Letters as PDF, laid out for a window envelope. No text in them is taken for markup."""

import io
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, LongTable, Paragraph, SimpleDocTemplate, Spacer, Table
from trytond.model import ModelSQL
from trytond.modules.archiving.sticker import BOLD, REGULAR, load_fonts, spelled
from trytond.pool import Pool

MARGIN = 20 * mm
# A frame keeps 6 points free on each side.
WIDTH = A4[0] - 2 * MARGIN - 12
GREY = colors.HexColor("#555555")
PLAIN = ParagraphStyle("plain", fontName=REGULAR, fontSize=9, leading=12)
STRONG = ParagraphStyle("strong", PLAIN, fontName=BOLD)
SMALL = ParagraphStyle("small", PLAIN, fontSize=7, leading=9, textColor=GREY)
TITLE = ParagraphStyle("title", STRONG, fontSize=15, leading=20, spaceBefore=14, spaceAfter=6)
HEADING = ParagraphStyle("heading", STRONG, fontSize=11, spaceBefore=16, spaceAfter=5)
HEADING.keepWithNext = True
# A table's row cannot be split over pages.
LONGEST_CELL = 600


def text(words: object, style: ParagraphStyle = PLAIN) -> Paragraph:
    load_fonts()
    lines = str(words or "").splitlines()
    return Paragraph("<br/>".join(escape(spelled(x, style.fontName)) for x in lines), style)


def money(amount: Decimal, digits: int = 2) -> str:
    amount = amount if round(amount, digits) else abs(amount)  # No minus before a zero.
    return Pool().get("ir.lang").get().format_number(amount, digits=digits, grouping=True)


def day(value: date | None) -> str:
    """The American order would be misread in Europe."""
    language = Pool().get("ir.lang").get()
    return "" if not value else str(value) if language.code == "en" else language.strftime(value)


def table(
    head: Sequence[str],
    rows: Iterable[Sequence[object]],
    widths: Sequence[float],
    numbers: int = 1,
    totals: int = 0,
) -> Table:
    """The last `numbers` columns stand to the right, and the last `totals` rows are bold."""
    body = [head, *rows]

    def cell(row: int, column: int, value: object) -> Paragraph:
        style = STRONG if row == 0 or row >= len(body) - totals else PLAIN
        if column >= len(head) - numbers:
            style = ParagraphStyle("number", style, alignment=TA_RIGHT)
        return text(str("" if value is None else value)[:LONGEST_CELL], style)

    return LongTable(
        [[cell(r, c, value) for c, value in enumerate(row)] for r, row in enumerate(body)],
        [WIDTH * width / sum(widths) for width in widths],
        repeatRows=1,
        style=[
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (0, -1), 0),
            ("RIGHTPADDING", (-1, 0), (-1, -1), 0),
            ("LINEBELOW", (0, 0), (-1, 0), 0.8, colors.black),
            ("LINEBELOW", (0, 1), (-1, -1), 0.25, colors.lightgrey),
        ],
    )


def _lines_of(party: ModelSQL, address: ModelSQL | None) -> list[str]:
    place = address.full_address.splitlines() if address else []
    return [party.name, *(line for line in place if line.strip() and line != party.name)]


def letter(
    company: ModelSQL,
    title: str,
    body: list[Flowable],
    to: ModelSQL | None = None,
    address: ModelSQL | None = None,
    facts: Sequence[tuple[str, str]] = (),
    foot: str = "",
) -> bytes:
    sender = _lines_of(company.party, company.party.address_get("invoice"))
    story = [text(sender[0], TITLE)]
    if to:
        window = [text(" · ".join(sender), SMALL), Spacer(0, 2 * mm)]
        window.append(text("\n".join(_lines_of(to, address))[:LONGEST_CELL]))
        beside = text("\n".join(f"{name}: {value}" for name, value in facts if value))
        style = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("LEFTPADDING", (0, 0), (0, 0), 0)]
        block = Table([[window, beside]], [WIDTH * 0.56, WIDTH * 0.44], style=style)
        story += [Spacer(0, 16 * mm), block, Spacer(0, 14 * mm)]

    def draw_foot(canvas: Canvas, document: SimpleDocTemplate) -> None:
        line = text(" · ".join(filter(None, [*sender, foot, f"{title}, {document.page}"])), SMALL)
        line.wrapOn(canvas, WIDTH, MARGIN)
        line.drawOn(canvas, MARGIN + 6, MARGIN / 2)

    output = io.BytesIO()
    margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
    document = SimpleDocTemplate(output, pagesize=A4, title=title, author=sender[0], **margins)
    document.build([*story, text(title, TITLE), *body], draw_foot, draw_foot)
    return output.getvalue()
