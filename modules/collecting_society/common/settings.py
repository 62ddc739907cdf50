"""The options in the [society] section of trytond.conf that limit what web users enter and get."""

from .options import number_reader

NUMBERS = {
    "max_name_length": 500,
    "max_text_length": 100_000,
    "max_page_size": 500,
    "max_nesting": 30,
}

limit = number_reader(NUMBERS)
