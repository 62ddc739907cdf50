"""The keys of LUKS volumes. They reach cryptsetup on its standard input, and go nowhere else."""

import codecs
import sys
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import click

from ...errors import CommandError

MINIMUM_LENGTH = 8
MAXIMUM_LENGTH = 8 * 1024 * 1024  # cryptsetup's own limit


class WrongKey(CommandError):
    """Says nothing about the disk's health."""


@dataclass(frozen=True)
class Key:
    secret: bytes = field(repr=False)

    @classmethod
    def read(cls, file: Path | None, *, is_new: bool = False, of: str = "the disk") -> "Key":
        if file:
            with file.open("rb") as reader:
                secret = reader.read(MAXIMUM_LENGTH + 1)
        elif sys.stdin.isatty():
            ask = f"Key of {of}"
            secret = click.prompt(
                ask, hide_input=True, confirmation_prompt=is_new, err=True
            ).encode()
        else:
            raise CommandError("No terminal to ask for the key on. Give a key file.")
        if not secret or len(secret) > MAXIMUM_LENGTH:
            raise CommandError(f"{file} is empty or over 8 MiB, so it is no key. Check the path.")
        if is_new and len(secret.strip()) < MINIMUM_LENGTH:
            raise CommandError(f"The key is too short. Use {MINIMUM_LENGTH} characters or more.")
        return cls(secret)

    def spellings(self) -> list[bytes]:
        """A line of text is the same key, typed or saved by any editor."""
        line = self.secret.removeprefix(codecs.BOM_UTF8).rstrip(b"\r\n")
        if self.secret.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            line = self.secret.decode("utf-16", "replace").rstrip("\r\n").encode()
        saved = [line + end for end in (b"", b"\n", b"\r\n")]
        with suppress(UnicodeDecodeError):
            # Windows' editors and shell put a byte order mark first.
            texts = [f"\ufeff{line.decode()}{end}" for end in ("", "\r\n")]
            saved += [text.encode(form) for form in ("utf-8", "utf-16-le") for text in texts]
        return [each for each in dict.fromkeys([self.secret, *saved]) if each]
