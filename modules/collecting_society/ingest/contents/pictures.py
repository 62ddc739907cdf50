"""Draws recordings as SVG, which both clients show."""

from html import escape
from typing import NamedTuple

WIDTH, MARGIN, HEIGHT = 800, 20, 44
TOPS = (44, 132)
LONGEST_NAME = 90
GREY, ORANGE, PALE = "#7b8794", "#e07b18", "#fbd9b5"


class Side(NamedTuple):
    name: str
    levels: bytes
    length: float
    begin: float
    end: float


def _svg(height: int, parts: list[str]) -> bytes:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"'
        ' font-family="sans-serif" font-size="14"><rect width="100%" height="100%" fill="white"/>'
        f"{''.join(parts)}</svg>"
    ).encode()


def _wave(levels: bytes, left: float, top: int, width: float) -> str:
    step, middle = width / len(levels), top + HEIGHT / 2
    halves = [0.5 + level / 255 * (HEIGHT - 1) / 2 for level in levels]
    bars = "".join(
        f"M{left + (index + 0.5) * step:.1f} {middle - half:.1f}v{2 * half:.1f}"
        for index, half in enumerate(halves)
    )
    return f'<path d="{bars}" stroke="{GREY}" stroke-width="{0.75 * step:.2f}"/>'


def waveform(levels: bytes) -> bytes | None:
    return _svg(HEIGHT, [_wave(levels, 0, 0, WIDTH)]) if levels else None


def _clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    printable = "".join(character for character in text if character.isprintable())
    return f'<text x="{x:.1f}" y="{y}" text-anchor="{anchor}">{escape(printable)}</text>'


def overlap(earlier: Side, later: Side) -> bytes:
    """Draw both on one scale, with a band through their matching parts."""
    sides = [side._replace(length=max(side.length, side.end)) for side in (earlier, later)]
    scale = (WIDTH - 2 * MARGIN) / max(side.length for side in sides)
    edges = [(side, y) for side, top in zip(sides, TOPS, strict=True) for y in (top, top + HEIGHT)]
    corners = [(side.begin, y) for side, y in edges] + [(side.end, y) for side, y in edges[::-1]]
    band = " ".join(f"{MARGIN + second * scale:.1f},{y}" for second, y in corners)
    parts = [f'<polygon points="{band}" fill="{PALE}" stroke="{ORANGE}"/>']
    captions = ((TOPS[0] - 26, TOPS[0] - 8), (TOPS[1] + HEIGHT + 36, TOPS[1] + HEIGHT + 18))
    for side, top, (name_y, time_y) in zip(sides, TOPS, captions, strict=True):
        parts.append(_wave(side.levels or bytes(1), MARGIN, top, side.length * scale))
        parts.append(_text(MARGIN, name_y, f"{side.name[:LONGEST_NAME]} ({_clock(side.length)})"))
        is_left = side.begin * scale < WIDTH / 2
        x = MARGIN + (side.begin if is_left else side.end) * scale
        times = f"{_clock(side.begin)} – {_clock(side.end)}"
        parts.append(_text(x, time_y, times, "start" if is_left else "end"))
    return _svg(220, parts)
