"""The options in the [society] section of trytond.conf that concern recordings of usage."""

from pathlib import Path

from trytond.modules.collecting_society.common.options import number_reader, text_reader
from trytond.modules.collecting_society.ingest.settings import home

NUMBERS = {"recording_days": 30, "max_recording_size": 2 * 1024**3}
TEXTS = {"watched_folder": "monitoring"}

number = number_reader(NUMBERS)
text = text_reader(TEXTS)


def watched_folder() -> Path:
    return home().path / text("watched_folder")
