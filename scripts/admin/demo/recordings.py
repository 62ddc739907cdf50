"""Sends generated recordings through the real upload route and the real worker."""

import shutil
import tempfile
from pathlib import Path

import click
import sh

from society_storage.paths import Home

from ...client.answers import UploadStatus
from ...client.sending import is_settled, send_file
from ...client.session import WebSession
from ...client.upload import describe
from ...configuration import DATABASE_NAME
from ...errors import CommandError
from .. import processes
from ..database import in_transaction
from ..pool import Pool
from ..settings import local_url
from .made_up_music import tune, write_wav

FIRST, SECOND, THIRD = "Morning Tram.flac", "Café, später.flac", "Harbour Lights.wav"
COPY, ENCODED, NOTES = "Morning Tram (copy).flac", "Morning Tram.mp3", "Liner notes.mp3"
NAMES = (FIRST, SECOND, THIRD, COPY, ENCODED, NOTES)


def add_recordings(home: Home, email: str, password: str) -> None:
    def statuses(pool: Pool) -> list[UploadStatus]:
        domain = [("uploader.email", "=", email), ("name", "in", NAMES)]
        contents = pool.get("archiving.content").search(domain, order=[("id", "ASC")])
        return [content.upload_status() for content in contents]

    present = in_transaction(home, statuses)
    missing = [name for name in NAMES if name not in {status["file"] for status in present}]
    if not present or not all(x["state"] == "tobedeleted" or is_settled(x) for x in present):
        click.echo("Uploading sample recordings", err=True)
        with processes.start_server(home) as server, tempfile.TemporaryDirectory() as scratch:
            _generate(Path(scratch))
            processes.wait_until_listening(home, server)
            session = WebSession(f"{local_url(home)}/{DATABASE_NAME}", email, password)
            for name in missing:
                send_file(session, Path(scratch, name))
            processes.run_worker_once(home)
    click.echo(describe(in_transaction(home, statuses)))


def _generate(folder: Path) -> None:
    try:
        ffmpeg = sh.Command("ffmpeg").bake("-v", "error", "-nostdin", _tty_out=False)
    except sh.CommandNotFound:
        raise CommandError("The demo needs ffmpeg: sudo apt-get install ffmpeg") from None
    for seed, (name, seconds) in enumerate(((FIRST, 130), (SECOND, 75))):
        ffmpeg("-i", write_wav(folder / "source.wav", tune(7000 + seed, seconds)), folder / name)
    write_wav(folder / THIRD, tune(7002, 40))
    shutil.copy(folder / FIRST, folder / COPY)
    ffmpeg("-i", folder / FIRST, "-b:a", "96k", folder / ENCODED)
    (folder / NOTES).write_text("Recorded in one take, with the windows open.\n")
