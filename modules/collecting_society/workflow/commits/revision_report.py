"""A revision as a PDF. Its texts are also attached, byte for byte, to be hashed."""

import io
from functools import cache
from pathlib import Path

from reportlab.lib.pagesizes import A4
from reportlab.pdfbase import pdfdoc, pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas
from trytond.i18n import gettext
from trytond.ir.action import ActionReport
from trytond.report import Report

from ...common.errors import WorkflowError
from .revision import Revision

FONT, FONT_FILE = "Revision", "DejaVuSansMono.ttf"
MARGIN, SIZE, LEADING, COLUMNS = 56, 8.5, 11.5, 92


class RevisionReport(Report):
    __name__ = "repertoire.revision"

    @classmethod
    def _execute(
        cls, revisions: list[Revision], header: object, data: object, action: ActionReport
    ) -> tuple[str, bytes]:
        (revision,) = revisions
        return "pdf", as_pdf(revision, revision.private_text)


def as_pdf(revision: Revision, private_text: str | None) -> bytes:
    files = {"revision.txt": revision.header, "public.txt": revision.public_text}
    if private_text:
        files["private.txt"] = private_text
    lines = [f"Revision {revision.hash}", ""]
    lines += gettext("collecting_society.msg_workflow_how_to_verify").splitlines()
    for name, text in files.items():
        lines += ["", f"── {name} ".ljust(COLUMNS, "─"), *text.splitlines()]
    output = io.BytesIO()
    canvas = Canvas(output, A4)
    canvas.setTitle(f"Revision {revision.hash}")
    _draw(canvas, [part for line in lines for part in _wrapped(line)], revision.hash)
    _attach(canvas, files)
    canvas.save()
    return output.getvalue()


@cache
def _font() -> TTFont:
    found = next(Path("/usr/share/fonts").rglob(FONT_FILE), FONT_FILE)
    try:
        font = TTFont(FONT, str(found))
    except TTFError:
        raise WorkflowError("font_missing", file=FONT_FILE) from None
    pdfmetrics.registerFont(font)
    return font


def _wrapped(line: str) -> list[str]:
    """A character that the font lacks is printed as its number, never dropped."""
    known = _font().face.charToGlyph
    rest = "".join(c if ord(c) in known else f"<U+{ord(c):04X}>" for c in line.expandtabs(4))
    parts = []
    while len(rest) > COLUMNS:
        parts.append(rest[:COLUMNS])
        rest = f"      ↪ {rest[COLUMNS:]}"
    return [*parts, rest]


def _draw(canvas: Canvas, lines: list[str], revision_id: str) -> None:
    height = A4[1]
    per_page = int((height - 2 * MARGIN) / LEADING)
    pages = [lines[start : start + per_page] for start in range(0, len(lines), per_page)]
    for number, page in enumerate(pages, 1):
        canvas.setFont(FONT, SIZE)
        for row, line in enumerate(page):
            canvas.drawString(MARGIN, height - MARGIN - row * LEADING, line)
        canvas.setFont(FONT, 7)
        canvas.drawString(MARGIN, MARGIN / 2, f"{revision_id}   {number}/{len(pages)}")
        canvas.showPage()


def _attach(canvas: Canvas, files: dict[str, str]) -> None:
    """ReportLab has no call for attachments, so this writes the PDF's name tree itself."""
    names = []
    for name, text in sorted(files.items()):
        kind = pdfdoc.PDFDictionary({"Type": pdfdoc.PDFName("EmbeddedFile")})
        stream = pdfdoc.PDFStream(kind, text.encode(), [pdfdoc.PDFZCompress])
        specification = {
            "Type": pdfdoc.PDFName("Filespec"),
            "F": pdfdoc.PDFString(name),
            "EF": pdfdoc.PDFDictionary({"F": canvas._doc.Reference(stream)}),
        }
        names += [pdfdoc.PDFString(name), pdfdoc.PDFDictionary(specification)]
    tree = pdfdoc.PDFDictionary({"Names": pdfdoc.PDFArray(names)})
    canvas.setCatalogEntry("Names", pdfdoc.PDFDictionary({"EmbeddedFiles": tree}))
