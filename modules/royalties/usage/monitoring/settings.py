"""The options in the [society] section of trytond.conf that concern recordings of usage."""

from pathlib import Path

from trytond import config
from trytond.modules.collecting_society.common.options import number_reader
from trytond.modules.collecting_society.ingest.settings import home

NUMBERS = {"recording_days": 30, "max_recording_size": 2 * 1024**3}
TEXTS = {"watched_folder": ""}

number = number_reader(NUMBERS)


def watched_folder() -> Path:
    return home().path / (config.get("society", "watched_folder") or "monitoring")
