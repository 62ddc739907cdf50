import json
import logging
from typing import Any

from trytond import backend
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction

from ...common.clock import now
from ...common.savepoints import savepoint
from ...workflow.commits.evidence import sha256
from ..jobs.worker_call import worker_rpc
from . import dump_format
from .dump import CONDEMNED, UNREAD, explain

logger = logging.getLogger(__name__)

# From here on a file is no longer rejected.
ACCEPTED = ["fingerprinted", "dropped", "archived"]


class Dump(metaclass=PoolMeta):
    """Takes dumps in, and maps each to its file by the hash. It decides nothing else."""

    __name__ = "repertoire.dump"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__["submit"] = worker_rpc(also="group_dump_clients")

    @classmethod
    def submit(cls, name: str, version: str, dump: Any) -> dict[str, Any]:
        """Keep a dump, given as an object or as its JSON text, and say whether it is valid."""
        client = Pool().get("repertoire.client").admit(name, version)
        text = dump_format.as_text(dump)
        try:
            with savepoint():
                cls._take(client, text, dump_format.read_dump(text))
            return {"valid": True, "error": None}
        except backend.DatabaseOperationalError:
            raise  # Tryton starts the call again.
        except dump_format.InvalidDump as error:
            state = "failed_format"
            reason = explain(f"invalid_{error.cause}", key=error.key, limit=dump_format.LONGEST)
        except Exception as error:
            logger.exception("A dump of %s could not be taken in", client.rec_name)
            state, reason = "exception", explain("exception", error=type(error).__name__)
        values = {"state": state, "reason": reason, "sha256": dump_format.named_hash(text)}
        cls._store(client, text, sha256(text), values, [None])
        return {"valid": False, "error": reason}

    @classmethod
    def _take(cls, client: Any, text: str, values: dict[str, Any]) -> None:
        digest = sha256(json.dumps(values, sort_keys=True))
        figures = (values[name] for name in ("size", "tag_size", "bitrate", "length"))
        contents = cls._files(values["sha256"])
        values |= {"overhead": round(dump_format.overhead(*figures), 4)}
        values |= {"state": "new" if contents else "unknown"}
        cls._store(client, text, digest, values, contents or [None])

    @classmethod
    def _files(cls, digest: str) -> list[int]:
        """There are several where an uploader keeps the same bytes as a further version."""
        domain = [("sha256", "=", digest), ("processing_state", "in", ACCEPTED)]
        return sorted(map(int, Pool().get("archiving.content").search(domain)))

    @classmethod
    def _store(
        cls, client: Any, text: str, digest: str, values: dict[str, Any], contents: list[Any]
    ) -> None:
        """The same dump from the same client is stored once, and counts its senders."""
        pool = Pool()
        pool.get("archiving.turnstile").enter(f"dumps {(values['sha256'] or digest)[:2]}")
        if any(contents):
            cls.map(cls.search([("sha256", "=", values["sha256"]), *cls.unmapped()]))
        sender = pool.get("res.user")(Transaction().user)
        same = cls.search([("digest", "=", digest), ("client", "=", client.id)])
        for dump in same:
            if sender not in dump.senders:
                confirmed = {"confirmations": dump.confirmations + 1}
                cls.write([dump], confirmed | {"senders": [("add", [sender.id])]})
        values = values | {"client": client.id, "text": text, "digest": digest}
        values |= {"sender": sender.id, "senders": [("add", [sender.id])], "confirmations": 1}
        values |= {"received": now(), "state_since": now()}
        have = {dump.content.id for dump in same if dump.content} | ({None} if same else set())
        cls.create([values | {"content": each} for each in contents if each not in have])

    @classmethod
    def unmapped(cls) -> list[Any]:
        return [("content", "=", None), ("state", "not in", UNREAD)]

    @classmethod
    def map(cls, dumps: list[Any]) -> None:
        """Give dumps their file, if it has arrived. A moderator's verdict stands."""
        for dump in dumps:
            content = next(iter(cls._files(dump.sha256)), None)
            if dump.state in CONDEMNED:
                cls.write([dump], {"content": content})
            elif content or dump.state != "unknown":
                cls.put([dump], "new" if content else "unknown", content=content)

    @classmethod
    def release(cls, dumps: list[Any]) -> None:
        """A dump outlasts its file, and starts anew."""
        cls.put([dump for dump in dumps if dump.state not in CONDEMNED], "new")
        cls.write(dumps, {"content": None})
