"""Splits a multipart body into its parts, byte for byte, wherever the reads of it end."""

from collections.abc import Iterable, Iterator
from itertools import chain

from werkzeug.sansio.multipart import Data, Epilogue, Field, File, MultipartDecoder, NeedData


def events(
    pieces: Iterable[bytes], boundary: str, most_parts: int, most_held: int | None = None
) -> Iterator[Field | File | bytes]:
    """Yield each part's head, and then its bytes in pieces. A malformed body is a ValueError."""
    decoder = MultipartDecoder(boundary.encode(), most_held, max_parts=most_parts)
    for piece in chain(_with_whole_boundaries(pieces, f"--{boundary}".encode()), [None]):
        decoder.receive_data(piece)
        while not isinstance(event := decoder.next_event(), NeedData | Epilogue):
            if isinstance(event, Data):
                yield event.data
            elif isinstance(event, Field | File):
                yield event


def _with_whole_boundaries(pieces: Iterable[bytes], mark: bytes) -> Iterator[bytes]:
    """Werkzeug adds a carriage return to a part if a piece ends in its boundary's last dashes."""
    reach, held = len(mark) + len(b"--\r\n"), b""
    for piece in pieces:
        held += piece
        end = max(0, len(held) - reach)
        if (at := held.find(mark, max(0, end - reach), end + len(mark))) >= 0:
            end = at
        yield held[:end]
        held = held[end:]
    yield held
