"""Brings a file into a home, with or without a running server."""

import hashlib
import shutil
import threading
import time
from collections import Counter
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from tqdm import tqdm

from society_storage import durable
from society_storage.paths import Home

from ...errors import CommandError
from ..database import in_transaction
from ..pool import Pool, Record
from ..royalties.running import as_the_server_would

if TYPE_CHECKING:
    from trytond.modules.collecting_society.ingest.deposits.delivery import Document

TOOL = "society cwr import"


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _document(path: Path) -> "Document":
    from trytond.modules.collecting_society.ingest.deposits.delivery import Document
    from trytond.modules.collecting_society.ingest.uploads.upload import clean_name

    return Document(clean_name(path.name), path.stat().st_size, lambda: path.open("rb"))


def may_be_cwr(path: Path) -> bool:
    """The standard has a name for zipped files too."""
    from trytond.modules.collecting_society.ingest.deposits.delivery import HEAD
    from trytond.modules.exchange.cwr.reading import is_cwr

    with path.open("rb") as file:
        head = file.read(HEAD)
    return head.startswith(b"PK") or is_cwr(path.name, head)


def is_acknowledgement(path: Path) -> bool:
    from trytond.modules.exchange.cwr.sending import answers

    return answers.is_acknowledgement(_document(path))


def read_acknowledgement(home: Home, path: Path) -> dict[str, Any]:
    from trytond.modules.exchange.cwr.deposit import firsts_of
    from trytond.modules.exchange.cwr.sending import answers

    id_ = in_transaction(home, lambda pool: answers.receive(_document(path)).id)
    while as_the_server_would(
        home, lambda pool: answers.read_portion(pool.get("exchange.file")(id_))
    ):
        pass

    def outcome(pool: Pool) -> dict[str, Any]:
        file = pool.get("exchange.file")(id_)
        remarks = firsts_of(file)
        told = {
            kind: [x.text for x in remarks if x.is_error == (kind == "errors")]
            for kind in ("errors", "notes")
        }
        return {
            "id": file.code,
            "status": file.state,
            "statuses": file.counts(),
            "answers": [],
            **told,
        }

    return in_transaction(home, outcome, readonly=True)


def _start(email: str, path: Path, pool: Pool) -> int:
    from trytond.modules.collecting_society.ingest.deposits.request import (
        Payload,
        incoming,
        kind_of,
    )

    users = pool.get("web.user").search([("email", "=", email.strip().lower())])
    if not users:
        raise CommandError(f"There is no web user {email}. Add one with `society user add`.")
    document = _document(path)
    kind = "archive" if kind_of(path, document.name) == "archive" else "file"
    external_id = Path(document.name).stem
    deposit = pool.get("repertoire.deposit").start(users[0], None, external_id, by_staff=True)
    with TemporaryDirectory(dir=incoming()) as folder:
        copy = Path(shutil.copyfile(path, Path(folder, "body")))
        durable.sync(copy)
        deposit.receive([Payload(copy, kind, document.name, sha256_of(copy))], TOOL)
    deposit.complete()
    return deposit.id


def deposit(home: Home, email: str, path: Path) -> dict[str, Any]:
    """Its steps run in threads of this process. Those for a queue worker are not waited for."""
    from trytond import config
    from trytond.modules.collecting_society.ingest.deposits.deposit import UNDER_WAY
    from trytond.modules.collecting_society.ingest.deposits.tasks import THREAD

    id_ = in_transaction(home, partial(_start, email, path))

    def status(pool: Pool) -> dict[str, Any]:
        deposit: Record = pool.get("repertoire.deposit")(id_)
        if deposit.fault:
            raise CommandError(
                f"{deposit.code} is kept, and the server will try it again: {deposit.fault}"
            )
        if deposit.state in UNDER_WAY:
            return {}
        received = [file for file in deposit.exchanged if file.direction == "received"]
        answer = {
            name: deposit.describe(deposit.client)[name]
            for name in ("id", "status", "errors", "notes")
        }
        answer["statuses"] = dict(sum((Counter(file.counts()) for file in received), Counter()))
        return answer | {"answers": [file.code for file in deposit.acknowledgements]}

    with tqdm(desc="Loading", bar_format="{desc} {elapsed}", leave=False, disable=None) as bar:
        while True:
            while steps := [x for x in threading.enumerate() if x.name == THREAD]:
                steps[0].join(1)
                bar.refresh()
            if answer := in_transaction(home, status, readonly=True):
                return answer
            if config.getboolean("queue", "worker"):
                in_transaction(home, lambda pool: pool.get("repertoire.deposit")(id_).advance())
            else:
                time.sleep(0.2)
