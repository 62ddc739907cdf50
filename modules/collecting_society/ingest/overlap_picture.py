"""Draws two recordings as bars on one scale, with a band between their matching parts."""

from html import escape
from typing import NamedTuple

WIDTH, MARGIN, BAR = 800, 20, 26
TOPS = (46, 128)
LONGEST_NAME = 90


class Side(NamedTuple):
    name: str
    length: float
    begin: float
    end: float


def _clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    printable = "".join(character for character in text if character.isprintable())
    return f'<text x="{x:.1f}" y="{y}" text-anchor="{anchor}">{escape(printable)}</text>'


def draw(earlier: Side, later: Side) -> bytes:
    sides = [side._replace(length=max(side.length, side.end)) for side in (earlier, later)]
    scale = (WIDTH - 2 * MARGIN) / max(side.length for side in sides)
    spans = [(MARGIN + side.begin * scale, MARGIN + side.end * scale) for side in sides]
    upper, lower = TOPS[0] + BAR, TOPS[1]
    corners = [
        (spans[0][0], upper),
        (spans[0][1], upper),
        (spans[1][1], lower),
        (spans[1][0], lower),
    ]
    band = " ".join(f"{x:.1f},{y}" for x, y in corners)
    parts = [f'<polygon points="{band}" fill="#fbd9b5"/>']
    captions = ((TOPS[0] - 26, TOPS[0] - 8), (TOPS[1] + BAR + 36, TOPS[1] + BAR + 18))
    for side, (left, right), top, (name_y, time_y) in zip(
        sides, spans, TOPS, captions, strict=True
    ):
        for x, width, colour in (
            (MARGIN, side.length * scale, "#c5ccd3"),
            (left, right - left, "#e07b18"),
        ):
            parts.append(
                f'<rect x="{x:.1f}" y="{top}" width="{width:.1f}" height="{BAR}" fill="{colour}"/>'
            )
        parts.append(_text(MARGIN, name_y, f"{side.name[:LONGEST_NAME]} ({_clock(side.length)})"))
        times = f"{_clock(side.begin)} – {_clock(side.end)}"
        is_left = left < WIDTH / 2
        parts.append(
            _text(left if is_left else right, time_y, times, "start" if is_left else "end")
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="200"'
        ' font-family="sans-serif" font-size="14"><rect width="100%" height="100%" fill="white"/>'
        f"{''.join(parts)}</svg>"
    ).encode()
