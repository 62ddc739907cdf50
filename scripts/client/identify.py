import json
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

import click
from tqdm import tqdm

from society_storage.recognition import sound, spectra
from society_storage.recognition.plays import SURE, Play, joined
from society_storage.recognition.signature import VERSION

from ..errors import CommandError
from ..options import json_option, web_user_options, web_user_password
from ..processing.audio.part import clock
from .sending import display_name
from .session import WebSession

# A content's UUID, and the code of its creation.
Known = tuple[str, str | None]


@click.command()
@web_user_options
@json_option
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def identify(url: str, email: str, as_json: bool, file: Path) -> None:
    """List the known recordings that play in FILE, such as a broadcast or a night in a club.

    Only spectra are sent. You are shown your own recordings and the committed ones of others.
    The password comes from SOCIETY_PASSWORD, or is asked for.
    """
    session = WebSession(url, email, web_user_password(email))
    try:
        plays = joined(_pieces(session, file))
    except sound.Undecodable as error:
        raise CommandError(f"{display_name(file)} cannot be read: {error}.") from None
    if as_json:
        click.echo(json.dumps(list(map(_plain, plays)), indent=2))
    else:
        click.echo("\n".join(map(_describe, plays)) or "No known recording plays in it.")


def _pieces(session: WebSession, file: Path) -> Iterator[Play[Known]]:
    client = {"client": "society", "version": version("collecting-society")}
    with tqdm(desc="Listening", unit="min", leave=False, disable=None) as progress:
        for stretch in spectra.stretches(sound.blocks(file)):
            data = stretch.levels.tobytes()
            answer = session.request("POST", f"identify/{VERSION}", params=client, data=data)
            for piece in answer["pieces"]:
                known = tuple((each["uuid"], each["creation"]) for each in piece["recordings"])
                yield Play(**piece | {"recordings": known}).shifted(stretch.begin)
            progress.update(int(stretch.end // 60) - progress.n)


def _named(play: Play[Known]) -> Known:
    """Of several versions, the oldest that belongs to a creation."""
    return min(play.recordings, key=lambda each: each[1] is None)


def _plain(play: Play[Known]) -> dict[str, object]:
    uuid, creation = _named(play)
    figures = ("begin", "end", "speed", "confidence", "position")
    return {"uuid": uuid, "creation": creation} | {name: getattr(play, name) for name in figures}


def _describe(play: Play[Known]) -> str:
    return (
        f"{clock(play.begin)}–{clock(play.end)} {' of '.join(filter(None, _named(play)))},"
        f" from {clock(play.position)}, speed {play.speed:.3f}, confidence {play.confidence:.2f}"
        + " (doubtful)"
        * (play.confidence < SURE)
    )
