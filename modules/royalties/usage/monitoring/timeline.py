"""Draws plays and unknown stretches as SVG, in rows like the lines of a page."""

import math
from html import escape
from typing import NamedTuple

WIDTH, LEFT, RIGHT, TOP = 900, 58, 10, 30
LANE, ROW, MOST_ROWS = 19, 58, 6
ROW_SECONDS = (300, 600, 900, 1800, 3600, 7200, 14400)
LETTER = 6.8
# By an item's state: the fill, and the colour of its text.
COLOURS = {
    "matched": ("#2e7d5b", "white"),
    "proposed": ("#f2a541", "black"),
    "unidentified": ("#d5d9de", "#333"),
    "elsewhere": ("#a9c4e8", "black"),
}


class Bar(NamedTuple):
    begin: float
    end: float
    state: str
    label: str


def clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def _text(x: float, y: float, text: str, more: str = "") -> str:
    printable = "".join(character for character in text if character.isprintable())
    return f'<text x="{x:.1f}" y="{y}" {more}>{escape(printable)}</text>'


def _bar(bar: Bar, lane: int, per_row: int) -> str:
    scale, (fill, ink) = (WIDTH - LEFT - RIGHT) / per_row, COLOURS[bar.state]
    tip = "".join(filter(str.isprintable, f"{clock(bar.begin)}–{clock(bar.end)} {bar.label}"))
    parts = [f"<g><title>{escape(tip)}</title>"]
    for row in range(int(bar.begin // per_row), math.ceil(bar.end / per_row)):
        begin, end = max(bar.begin - row * per_row, 0), min(bar.end - row * per_row, per_row)
        x, y, width = (
            LEFT + begin * scale,
            TOP + row * ROW + lane * (LANE + 1),
            (end - begin) * scale,
        )
        size = f'width="{max(width - 0.7, 0.7):.1f}" height="{LANE}"'
        parts.append(f'<rect x="{x:.1f}" y="{y}" {size} rx="2" fill="{fill}"/>')
        if (room := int((width - 6) / LETTER)) >= 4:
            label = bar.label if len(bar.label) <= room else f"{bar.label[: room - 1]}…"
            parts.append(_text(x + 3, y + 14, label, f'fill="{ink}"'))
    return "".join(parts) + "</g>"


def drawn(bars: list[Bar], seconds: float, legend: dict[str, str]) -> bytes:
    """Where two play at once, the later one lies in a second lane."""
    seconds = max(seconds, *(bar.end for bar in bars), 1)
    longest = 3600 * math.ceil(seconds / MOST_ROWS / 3600)
    per_row = next((each for each in ROW_SECONDS if each * MOST_ROWS >= seconds), longest)
    rows, parts, x = math.ceil(seconds / per_row), [], float(LEFT)
    for state, name in legend.items():
        parts.append(f'<rect x="{x}" y="6" width="12" height="12" fill="{COLOURS[state][0]}"/>')
        parts.append(_text(x + 17, 16, name))
        x += 40 + LETTER * len(name)
    for row in range(rows):
        y = TOP + row * ROW
        parts.append(_text(LEFT - 6, y + 14, clock(row * per_row), 'text-anchor="end"'))
        for fifth in range(1, 5):
            x = LEFT + fifth * (WIDTH - LEFT - RIGHT) / 5
            parts.append(f'<path d="M{x:.1f} {y}v{ROW - 6}" stroke="#c8ccd0"/>')
            time = clock((row + fifth / 5) * per_row)
            parts.append(_text(x + 3, y + ROW - 8, time, 'fill="#666" font-size="10"'))
    ends = [0.0, 0.0]
    for bar in sorted(bars):
        lane = 0 if ends[0] <= bar.begin + 1 else ends.index(min(ends))
        ends[lane] = max(ends[lane], bar.end)
        parts.append(_bar(bar, lane, per_row))
    height = TOP + rows * ROW
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"'
        f' viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12">'
        f'<rect width="100%" height="100%" fill="white"/>{"".join(parts)}</svg>'
    ).encode()
