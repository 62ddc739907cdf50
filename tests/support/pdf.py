"""What a reader, a printer and a scanner find in a PDF."""

import pypdfium2
import zxingcpp


def pages(data):
    return list(pypdfium2.PdfDocument(data))


def text_of(page):
    return page.get_textpage().get_text_range().replace("\r\n", "\n")


def letter_boxes(page):
    """Return left, bottom, right and top of each letter's part of its line, in points."""
    letters = page.get_textpage()
    return [
        letters.get_charbox(index, loose=True)
        for index in range(letters.count_chars())
        if letters.get_text_range(index, 1).strip()
    ]


def qr_codes(page):
    picture = page.render(scale=150 / 72).to_pil()
    return [code.text for code in zxingcpp.read_barcodes(picture, zxingcpp.BarcodeFormat.QRCode)]


def attachments(data):
    document = pypdfium2.PdfDocument(data)
    found = map(document.get_attachment, range(document.count_attachments()))
    return {each.get_name(): bytes(each.get_data()) for each in found}
