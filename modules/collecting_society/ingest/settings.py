"""The options in the [society] section of trytond.conf that concern files."""

import socket
from pathlib import Path

from trytond import config

from society_storage.formats import FORMAT_NAMES
from society_storage.paths import Home

from ..common.options import list_reader, number_reader

GIB = 1024**3
NUMBERS = {
    "max_file_size": 16 * GIB,
    "max_chunk_size": 64 * 1024**2,
    "max_call_size": 2 * 1024**2,
    "max_open_uploads": 100,
    "max_open_bytes": 64 * GIB,
    "upload_expiry": 7 * 24 * 3600,
    "collision_threshold": 150,
    "restriction_time": 24 * 3600,
    "max_length": 12 * 3600,
    "max_channels": 64,
    "max_sample_rate": 768_000,
    "decoder_timeout": 60,
    "decoder_memory": GIB,
    "fingerprint_version": 1,
    "match_floor": 50,
    "wide_search_length": 3600,
    "job_lease": 120,
    "job_attempts": 50,
    "job_deaths": 50,
    "job_longest_pause": 600,
    "dump_grace": 600,
    "dump_stall": 3600,
    "grant_delay": 24 * 3600,
}
LISTS = {
    "formats": " ".join(FORMAT_NAMES),
    "denied_extensions": "exe com bat cmd scr msi dll js vbs ps1 jar",
    "dump_codecs": "pcm adpcm alaw mulaw gsm flac alac ape wavpack mp2 mp3 aac ac3 eac3 vorbis"
    " opus speex",
}

number = number_reader(NUMBERS)
words = list_reader(LISTS)


def home() -> Home:
    return Home(Path(config.get("society", "home") or config.get("database", "path")))


def hostname() -> str:
    return config.get("society", "hostname") or socket.gethostname()
