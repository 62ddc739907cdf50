"""Finds the files that a message names, and checks their declared hashes."""

import base64
import hashlib
import posixpath
import re
import zlib
from functools import partial
from typing import IO

from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery

from society_storage.checksums import CHUNK_SIZE
from society_storage.inventory import Listed

from ..log.remarks import FILE, NOTE
from .message import Declared, Message

ALGORITHMS = ("md5", "sha1", "sha224", "sha256", "sha384", "sha512", "crc32")
# "SHA" and "SHA2" name a family. The number of hexadecimal or base64 digits names its member.
BY_LENGTH = {40: "sha1", 28: "sha1", 56: "sha224", 64: "sha256", 44: "sha256", 96: "sha384"}
BY_LENGTH |= {128: "sha512", 88: "sha512", 32: "md5", 24: "md5"}


class Files:
    def __init__(self, delivery: Delivery) -> None:
        self.delivery, self._find = delivery, delivery.finder()

    def named(self, message: Message, declared: Declared) -> Listed | None:
        """In a batch, each release has its folder, and may number its files as the others do."""
        folder = posixpath.dirname(message.name)
        path = re.sub(r"^[a-z]+://[^/]*/", "", declared.path)
        for typed in (path, posixpath.basename(path.replace("\\", "/"))):
            found = [
                x
                for x in self._find(typed, message.name)
                if not folder or x.path.startswith(f"{folder}/")
            ]
            if len(found) == 1:
                return found[0]
        return None

    def check(self, message: Message) -> None:
        for declared in dict.fromkeys(message.files):
            if declared.digest and (file := self.named(message, declared)):
                self._check(message, declared, file)

    def _check(self, message: Message, declared: Declared, file: Listed) -> None:
        algorithm = re.sub(r"[\W_]", "", declared.algorithm).lower()
        if algorithm in ("sha", "sha2", ""):
            algorithm = BY_LENGTH.get(len(declared.digest), "")
        if algorithm not in ALGORITHMS:
            message.tell(NOTE, "hash_unknown", value=declared.algorithm, file=file.path)
            return
        if algorithm == "sha256":
            digest = bytes.fromhex(file.sha256)
        elif self.delivery.folder:
            with self.delivery.open(file) as opened:
                digest = _digest(opened, algorithm)
        else:
            message.tell(NOTE, "hash_later", value=declared.algorithm, file=file.path)
            return
        if (
            declared.digest.lower() != digest.hex()
            and declared.digest != base64.b64encode(digest).decode()
        ):
            message.tell(FILE, "hash", value=algorithm.upper(), file=file.path)


def _digest(file: IO[bytes], algorithm: str) -> bytes:
    pieces = iter(partial(file.read, CHUNK_SIZE), b"")
    if algorithm == "crc32":
        total = 0
        for piece in pieces:
            total = zlib.crc32(piece, total)
        return total.to_bytes(4)
    digest = hashlib.new(algorithm, usedforsecurity=False)
    for piece in pieces:
        digest.update(piece)
    return digest.digest()
