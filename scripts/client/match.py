import json
from importlib.metadata import version
from pathlib import Path
from typing import TypedDict

import click
from tqdm import tqdm

from society_storage.checksums import Checksums
from society_storage.errors import FormatError
from society_storage.formats import identify

from ..options import json_option, web_user_options, web_user_password
from ..processing.audio.decoder import Decoder
from ..processing.audio.fingerprinter import Fingerprinter, at_all_pitches, probes_of
from ..processing.audio.part import clock
from ..processing.audio.programs import Limits
from ..processing.faults import PassingFault
from .answers import Match, MatchAnswer
from .sending import display_name, files_in
from .session import WebSession

LIMITS = Limits(
    max_length=12 * 3600,
    max_channels=64,
    max_sample_rate=768_000,
    decoder_timeout=60,
    decoder_memory=2**30,
)
# So much of the sound is also searched for at other speeds. It keeps a query within its limit.
WIDE_SECONDS = 900


class _Result(TypedDict):
    file: str
    matches: list[Match]


@click.command()
@web_user_options
@json_option
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
def match(url: str, email: str, as_json: bool, paths: tuple[Path, ...]) -> None:
    """Say which known recordings local files match. Only hash and fingerprints are sent.

    You are shown your own recordings and the committed ones of others. The password comes from
    SOCIETY_PASSWORD, or is asked for. The exit status is 1 if a file could not be read.
    """
    session = WebSession(url, email, web_user_password(email))
    results: list[_Result] = []
    has_failed = False
    for path in tqdm(list(files_in(paths)), "Matching", leave=False, disable=None):
        try:
            results.append({"file": display_name(path), "matches": _matches(session, path)})
        except (FormatError, OSError, PassingFault) as error:
            click.echo(f"Error: {display_name(path)} cannot be read: {_cause(error)}", err=True)
            has_failed = True
    if as_json:
        click.echo(json.dumps(results, indent=2))
    elif results:
        click.echo("\n".join(map(_describe, results)))
    if has_failed:
        raise SystemExit(1)


def _cause(error: Exception) -> str:
    if isinstance(error, FormatError):
        return f"it is no whole recording in a format that we take ({error.cause})."
    return str(error)


def _matches(session: WebSession, path: Path) -> list[Match]:
    def ask(**query: object) -> MatchAnswer:
        client = {"client": "society", "version": version("collecting-society")}
        return session.request("POST", "match", json=client | query)

    answer = ask(size=path.stat().st_size, sha256=Checksums.of(path).sha256)
    if answer["matches"]:
        return answer["matches"]
    identified, versions = identify(path), answer["versions"]
    with Decoder(path, identified, LIMITS) as decoder:
        probes = probes_of(decoder.blocks(), list(map(Fingerprinter, versions)))
    with Decoder(path, identified, LIMITS) as decoder:
        probes += probes_of(decoder.blocks(), at_all_pitches(versions), WIDE_SECONDS)
    return ask(fingerprints=[probe.plain() for probe in probes])["matches"]


def _describe(result: _Result) -> str:
    lines = [result["file"] if result["matches"] else f"{result['file']}: no match"]
    for each in result["matches"]:
        span, known = ("–".join(map(clock, x)) for x in (each["span"], each["known_span"]))
        name = " of ".join(filter(None, (each["uuid"], each["creation"])))
        lines.append(
            f"    {span} is {known} of {name},"
            f" confidence {each['confidence']:.2f}, speed {each['speed']:.3f}"
        )
    return "\n".join(lines)
