"""What a client has found in a file, and what moderators do with it."""

import json
import logging
from collections.abc import Sequence
from typing import TypedDict

from sql.operators import Equal
from trytond.i18n import gettext
from trytond.model import Exclude, Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from ...common.clock import now
from ...common.savepoints import RETRIED, savepoint
from ...common.transitions import StrictWorkflow
from ...common.values import Domain, Values, ViewAttribute
from ...workflow.commits.evidence import sha256
from ..exceptions import IngestError
from ..jobs.worker_call import worker_rpc
from . import dump_format

STATES = [
    ("new", "New"),
    ("unknown", "Unknown File"),
    ("used", "Used"),
    ("deprecated", "Deprecated"),
    ("candidate", "Candidate"),
    ("unseen", "Unseen"),
    ("stalled", "Stalled"),
    ("incoherent", "Incoherent"),
    ("codec", "Unknown Codec"),
    ("exception", "Exception"),
    ("failed", "Failed"),
    ("failed_format", "Failed: Invalid"),
    ("failed_db", "Failed: Database"),
    ("reset", "Reset"),
    ("smitten", "Smitten"),
    ("forgotten", "Forgotten"),
]
# These have no values, only the text that was sent.
UNREAD = ["exception", "failed_format"]
# These lost against the used dump, and get another turn when it goes.
RIVALS = ["deprecated", "candidate", "unseen", "stalled"]
CONDEMNED = ["smitten", "forgotten"]
FAULTY = ["incoherent", "codec", "failed", "failed_db", *UNREAD]
MODERATED_FROM = {
    "reset": [state for state, _ in STATES if state not in ("new", "unknown", "reset", *UNREAD)],
    "smite": [state for state, _ in STATES if state not in (*CONDEMNED, *UNREAD)],
    "forget": ["smitten"],
}
READ = [state for state, _ in STATES if state not in UNREAD]
REACHED_FROM = {
    **dict.fromkeys(("new", "unknown"), [state for state in READ if state not in CONDEMNED]),
    **dict.fromkeys(("used", "candidate", "unseen", "stalled", "incoherent", "codec"), ["new"]),
    **dict.fromkeys(("failed", "failed_db"), READ),
    "deprecated": ["used"],
    "reset": MODERATED_FROM["reset"],
    "smitten": MODERATED_FROM["smite"],
    "forgotten": MODERATED_FROM["forget"],
}

logger = logging.getLogger(__name__)

# From here on a file is no longer rejected.
ACCEPTED = ["fingerprinted", "dropped", "archived"]


class Receipt(TypedDict):
    valid: bool
    error: str | None


def take_turn() -> None:
    """Let the service, the granter, owners and moderators decide one after the other."""
    Pool().get("archiving.turnstile").enter("change requests")


def explain(cause: str, **values: object) -> str:
    return gettext(f"collecting_society.msg_dump_{cause}", **values)


class Dump(StrictWorkflow, ModelView):
    """It is taken in and mapped to its file by the hash here. `service` decides on it."""

    __name__ = "repertoire.dump"

    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    state_since = fields.DateTime("In This State Since", readonly=True)
    reason = fields.Char("Reason", readonly=True, help="Why it has this state.")
    content = fields.Many2One("archiving.content", "Content", readonly=True, ondelete="SET NULL")
    creation = fields.Many2One(
        "repertoire.creation", "Checked Against", readonly=True, ondelete="SET NULL"
    )
    client = fields.Many2One(
        "repertoire.client", "Client", required=True, readonly=True, ondelete="RESTRICT"
    )
    sender = fields.Many2One("res.user", "Sender", readonly=True, ondelete="RESTRICT")
    received = fields.DateTime("Received", required=True, readonly=True)
    senders = fields.Many2Many(
        "repertoire.dump-res.user", "dump", "user", "Confirmed By", readonly=True
    )
    confirmations = fields.Integer(
        "Confirmations", readonly=True, help="How many senders have sent this very dump."
    )
    text = fields.Text("As Received", readonly=True)
    digest = fields.Char("Digest", required=True, readonly=True)
    sha256 = IndexedChar("SHA-256", readonly=True)
    sound_md5 = fields.Char("MD5 of the Sound", readonly=True, help="As a FLAC file states it.")
    size = BigInteger("Size", readonly=True, help="In bytes.")
    tag_size = BigInteger("Tags and Covers", readonly=True, help="In bytes, with headers.")
    overhead = fields.Float(
        "Overhead", digits=(None, 4), readonly=True, help="What is neither sound nor tags."
    )
    codec = fields.Char("Codec", readonly=True)
    bitrate = BigInteger("Bitrate", readonly=True, help="Of the sound, in bits a second.")
    overall_bitrate = BigInteger("Overall Bitrate", readonly=True, help="Of the whole file.")
    length = fields.Float("Length", digits=(None, 3), readonly=True, help="In seconds.")
    channels = fields.Integer("Channels", readonly=True)
    sample_rate = fields.Integer("Sample Rate", readonly=True, help="In Hz.")
    sample_width = fields.Integer("Sample Width", readonly=True, help="In bits.")
    title = fields.Char("Title", readonly=True)
    artist = fields.Char("Artist", readonly=True)
    album = fields.Char("Album", readonly=True)
    isrc = fields.Char("ISRC", readonly=True)
    iswc = fields.Char("ISWC", readonly=True)
    requests = fields.One2Many(
        "repertoire.change_request", "dump", "Change Requests", readonly=True
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        one_used = Exclude(table, (table.content, Equal), where=table.state == "used")
        cls._sql_constraints += [("one_used", one_used, "collecting_society.msg_dump_one_used")]
        cls._sql_indexes |= {
            Index(table, (table.content, Index.Range())),
            Index(table, (table.state, Index.Equality(cardinality="low"))),
            Index(table, (table.sha256, Index.Equality(cardinality="high"))),
            Index(table, (table.digest, Index.Equality(cardinality="high"))),
        }
        cls._order = [("id", "DESC")]
        cls._transitions |= {(old, new) for new, olds in REACHED_FROM.items() for old in olds}
        for button, states in MODERATED_FROM.items():
            cls._buttons[button] = {"invisible": ~Eval("state").in_(states), "depends": ["state"]}
        cls.__rpc__["submit"] = worker_rpc(also="group_dump_clients")

    @classmethod
    def default_state(cls) -> str:
        return "new"

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("state")
        colour = If(state.in_(FAULTY), "danger", If(state.in_(CONDEMNED), "muted", ""))
        path = "/tree/field[@name='state']"
        return [
            *super().view_attributes(),
            (path, "visual", If(state == "used", "success", colour)),
        ]

    def get_rec_name(self, name: str) -> str:
        about = self.content.rec_name if self.content else (self.sha256 or self.digest)[:12]
        return f"{about} ({self.client.rec_name})"

    search_rec_name = searching("content.rec_name", "sha256", "title", "artist", "isrc")

    @classmethod
    def put(
        cls, dumps: list["Dump"], state: str, reason: str | None = None, **values: object
    ) -> None:
        """Change the state. What a used dump has asked for and not yet got, goes with it."""
        if dumps:
            cls.check_transition(dumps, state)
            if state != "used":
                Pool().get("repertoire.change_request").drop_with(dumps)
                values["creation"] = None
            cls.write(dumps, {"state": state, "state_since": now(), "reason": reason, **values})

    def wrong_state(self) -> Exception:
        return IngestError("dump_wrong_state", dump=self.rec_name, state=self.state)

    @classmethod
    def recall_rivals(cls, dumps: list["Dump"]) -> None:
        """Call this before these dumps stop being used."""
        contents = [dump.content.id for dump in dumps if dump.state == "used" and dump.content]
        cls.put(cls.search([("content", "in", contents), ("state", "in", RIVALS)]), "new")

    @classmethod
    @without_check_access
    def moderate(cls, dumps: list["Dump"], button: str, state: str) -> None:
        take_turn()
        dumps = cls.browse(dumps)
        cls.check_transition(dumps, state)
        cls.recall_rivals(dumps)
        cls.put(dumps, state)

    @classmethod
    @ModelView.button
    def reset(cls, dumps: list["Dump"]) -> None:
        cls.moderate(dumps, "reset", "reset")

    @classmethod
    @ModelView.button
    def smite(cls, dumps: list["Dump"]) -> None:
        cls.moderate(dumps, "smite", "smitten")

    @classmethod
    @ModelView.button
    def forget(cls, dumps: list["Dump"]) -> None:
        cls.moderate(dumps, "forget", "forgotten")

    @classmethod
    def on_modification(
        cls, mode: str, dumps: list["Dump"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, dumps, field_names=field_names)
        if mode == "delete":
            take_turn()
            cls.recall_rivals(cls.browse(dumps))
            Pool().get("repertoire.change_request").drop_with(dumps)

    @classmethod
    def submit(cls, name: str, version: str, dump: object) -> Receipt:
        """Keep a dump, given as an object or as its JSON text, and say whether it is valid."""
        client = Pool().get("repertoire.client").admit(name, version)
        text = dump_format.as_text(dump)
        try:
            with savepoint():
                cls._take(client, text, dump_format.read_dump(text))
            return {"valid": True, "error": None}
        except RETRIED:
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
    def _take(cls, client: ModelSQL, text: str, values: Values) -> None:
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
        cls,
        client: ModelSQL,
        text: str,
        digest: str,
        values: Values,
        contents: Sequence[int | None],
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
    def unmapped(cls) -> Domain:
        return [("content", "=", None), ("state", "not in", UNREAD)]

    @classmethod
    def map(cls, dumps: list["Dump"]) -> None:
        """Give dumps their file, if it has arrived. A moderator's verdict stands."""
        for dump in dumps:
            content = next(iter(cls._files(dump.sha256)), None)
            if dump.state in CONDEMNED:
                cls.write([dump], {"content": content})
            elif content or dump.state != "unknown":
                cls.put([dump], "new" if content else "unknown", content=content)

    @classmethod
    def release(cls, dumps: list["Dump"]) -> None:
        """A dump outlasts its file, and starts anew."""
        cls.put([dump for dump in dumps if dump.state not in CONDEMNED], "new")
        cls.write(dumps, {"content": None})


class Sender(ModelSQL):
    __name__ = "repertoire.dump-res.user"

    dump = fields.Many2One("repertoire.dump", "Dump", required=True, ondelete="CASCADE")
    user = fields.Many2One("res.user", "User", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.dump, table.user)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_repertoire_twice")]
