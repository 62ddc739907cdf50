"""A page of sounds for staff. The web client shows it without scripts or network."""

import base64
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

STYLE = "body{margin:0;font:14px sans-serif}audio{height:36px;width:320px}td{padding-right:1em}"


class Sound(NamedTuple):
    data: bytes
    subtype: str = "ogg"


def _cell(content: Sound | str) -> str:
    if isinstance(content, str):
        return f"<td>{escape(content)}"
    source = f"data:audio/{content.subtype};base64,{base64.b64encode(content.data).decode()}"
    return f'<td><audio controls src="{source}"></audio>'


def player_page(rows: Iterable[Iterable[Sound | str]]) -> bytes | None:
    """Return a table of texts and players that holds its sounds, or None for no rows."""
    table = "".join(f"<tr>{''.join(map(_cell, row))}" for row in rows)
    page = f'<!doctype html><meta charset="utf-8"><style>{STYLE}</style><table>{table}'
    return page.encode() if table else None
