"""Lets the desk hear a case's candidates."""

from collections.abc import Iterable, Iterator

from trytond.modules.collecting_society.common.player import Sound, player_page
from trytond.modules.collecting_society.ingest.contents.listening import LARGEST_EMBEDDED

from .card import Card


def _previews(cards: Iterable[Card]) -> Iterator[tuple[Sound, str]]:
    room = LARGEST_EMBEDDED
    for card in (each for each in cards if each.is_public and each.creation):
        contents = sorted(card.creation.contents, key=int)
        previews = (each.sound("preview_file") for each in contents if each.is_usable)
        if (sound := next(filter(None, previews), b"")) and len(sound) <= room:
            room -= len(sound)
            yield Sound(sound), card.rec_name


def page(cards: Iterable[Card]) -> bytes | None:
    return player_page(_previews(cards))
