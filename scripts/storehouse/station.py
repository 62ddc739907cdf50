"""The server, as the disk commands see it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from society_storage.checksums import Chunk
from society_storage.disk_record import ContentRecord, DiskRecord
from society_storage.paths import Home

from ..connection import Connection
from ..errors import CommandError, Refused, ServerAway
from .layers.devices import Table


@dataclass(frozen=True)
class Label:
    code: str
    closed: bool
    contents: Sequence[ContentRecord]


class Station(Connection):
    def __init__(self, home: Home, login: str) -> None:
        super().__init__(home, login)
        self.home = home

    def ask(self, method: str, *arguments: object) -> Any:
        return self.call("archiving.station", method, *arguments)

    def find(self, text: str) -> list[DiskRecord]:
        return [DiskRecord.from_dict(found["record"]) for found in self.ask("find", text)]

    def registered(self, device: Path, table: Table) -> DiskRecord:
        if records := self.find(table.uuid):
            return records[0]
        raise CommandError(f"{device} is not registered. Run `society disk register` first.")

    def label(self, code: str) -> Label:
        first = page = self.ask("contents", code, "")
        contents: list[ContentRecord] = []
        while page["contents"]:
            contents += [ContentRecord(**content) for content in page["contents"]]
            page = self.ask("contents", code, contents[-1].uuid)
        # A label that was closed before the first page cannot have grown since.
        return Label(first["code"], first["closed"], contents)

    def chunks(self, uuid: str) -> list[Chunk]:
        """Return none if the server cannot say. The sidecars are the second source."""
        try:
            return [Chunk(*chunk) for chunk in self.ask("chunks", uuid)]
        except (ServerAway, Refused):
            return []
