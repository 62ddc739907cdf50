"""What was heard in a recording. Each play has an item of its own, whose state follows from it."""

from typing import Self

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.values import Values, ViewAttribute
from trytond.modules.collecting_society.ingest.contents.content import Content as KnownContent
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval, If
from trytond.transaction import Transaction, without_check_access

from society_storage.recognition.plays import SURE

from ...common.errors import RoyaltiesError
from ..lines import ELSEWHERE, MATCHED, PROPOSED, UNIDENTIFIED
from ..lines import Item as PlainItem
from ..matching.items import tell_reports
from . import listening, timeline
from .sequence import Heard

DOUBTS = [
    (None, ""),
    ("faint", "It is faint or short"),
    ("rival", "Another member's recording fits too"),
    ("questioned", "Staff have questioned the match"),
]
VERDICTS = [(None, ""), (MATCHED, "Confirmed"), (UNIDENTIFIED, "Wrong"), (ELSEWHERE, "Not Ours")]


def public_creation(content: KnownContent | None) -> ModelSQL | None:
    return next((each for each in content.creations if each.is_public), None) if content else None


def public_title(creation: ModelSQL) -> str:
    return creation.revision_entry.read_facts()["title"]


def public_name(creation: ModelSQL) -> str:
    card = card_of(creation)
    return " – ".join(filter(None, (card and card.artist, public_title(creation))))


def card_of(creation: ModelSQL | None) -> ModelSQL | None:
    Card = Pool().get("royalties.usage.card")
    return creation and next(iter(Card.search([("creation", "=", creation.id)])), None)


def _existing(ids: tuple[int, ...]) -> list[KnownContent]:
    """A recording that was lost in a dispute since it was heard stands for the winner's."""
    found = Pool().get("archiving.content").search([("id", "in", ids)], order=[("id", "ASC")])
    return [each.lost_to or each for each in found]


def values_of(heard: Heard) -> Values:
    values = {"recording": heard.recording.id, "report": heard.recording.report.id}
    values |= {"begin": round(heard.begin, 1), "seconds": round(heard.seconds, 1)}
    if not (play := heard.play) or not (versions := _existing(play.recordings)):
        return values
    content = next(filter(public_creation, versions), versions[0])
    # Or whoever registered a medley, or the very night, would be paid for the songs in it.
    older = [each for each in _existing(play.rivals) if each.id < content.id]
    own = public_creation(content)
    others = [x for x in versions + older if public_creation(x) not in (None, own)]
    rival = next((each for each in others if each.uploader != content.uploader), None)
    return values | {
        "content": content.id,
        "rival": rival and rival.id,
        "doubt": "rival" if rival else "faint" if play.confidence < SURE else None,
        "position": round(play.position, 1),
        "speed": play.speed,
        "confidence": play.confidence,
    }


class Play(ModelSQL, ModelView):
    __name__ = "royalties.usage.play"

    report = fields.Many2One(
        "royalties.usage.report", "Report", required=True, readonly=True, ondelete="CASCADE"
    )
    recording = fields.Many2One(
        "royalties.usage.recording", "Recording", required=True, readonly=True, ondelete="CASCADE"
    )
    item = fields.Many2One(
        "royalties.usage.item", "Item", required=True, readonly=True, ondelete="CASCADE"
    )
    begin = fields.Float("Begin", required=True, readonly=True)
    seconds = fields.Float("Seconds", digits=(None, 1), required=True, readonly=True)
    content = fields.Many2One("archiving.content", "Content", readonly=True, ondelete="SET NULL")
    rival = fields.Many2One("archiving.content", "Rival", readonly=True, ondelete="SET NULL")
    position = fields.Float("Position", readonly=True)
    speed = fields.Float("Speed", digits=(1, 3), readonly=True)
    confidence = fields.Float("Confidence", digits=(1, 3), readonly=True)
    doubt = fields.Selection(DOUBTS, "Doubt", readonly=True, sort=False)
    choice = fields.Many2One(
        "royalties.usage.card",
        "It Is Really",
        domain=[
            If(Bool(Eval("verdict")), [], [("creation", "!=", None), ("is_public", "=", True)])
        ],
        states={"readonly": Bool(Eval("verdict"))},
        ondelete="SET NULL",
        help="To correct the play, choose the creation and confirm.",
    )
    verdict = fields.Selection(VERDICTS, "Decision", readonly=True, sort=False)
    confirmed = fields.Many2One(
        "repertoire.creation", "Confirmed As", readonly=True, ondelete="SET NULL"
    )
    decided_by = fields.Many2One("res.user", "Decided By", readonly=True)
    decided_at = fields.DateTime("Decided At", readonly=True)

    state = fields.Function(
        fields.Selection(PlainItem.state.selection, "State"), "get_shown", searcher="search_state"
    )
    time = fields.Function(fields.Char("Time"), "get_shown")
    music = fields.Function(fields.Char("Music"), "get_shown")
    place = fields.Function(fields.Char("From", help="The place in the piece."), "get_shown")
    alternative = fields.Function(
        fields.Char("Also Fits", states={"invisible": ~Eval("alternative")}), "get_shown"
    )
    player = fields.Function(fields.Binary("Listen", filename="player_name"), "get_player")
    player_name = fields.Function(fields.Char("Player's File Name"), "get_shown")
    search_state = searching("item.state")
    search_rec_name = searching("item.title", "item.artist", "report.code")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._order = [("report", "DESC"), ("id", "ASC")]
        for name in ("report", "recording", "item", "content", "rival", "confirmed", "choice"):
            cls._sql_indexes.add(Index(table, (getattr(table, name), Index.Range())))
        is_decided = Bool(Eval("verdict"))
        for name in ("confirm", "mark_wrong", "mark_elsewhere"):
            cls._buttons[name] = {"invisible": is_decided, "depends": ["verdict"]}
        cls._buttons["undo"] = {"invisible": ~is_decided, "depends": ["verdict"]}

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        state = Eval("state")
        colour = If(state == PROPOSED, "warning", If(state == MATCHED, "", "muted"))
        return [*super().view_attributes(), ("/tree", "visual", colour, ["state"])]

    @classmethod
    def check_modification(
        cls, mode: str, plays: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, plays, values=values, external=external)
        changed = set(values or ())
        if external and (changed - {"choice"} or any(each.verdict for each in plays)):
            raise RoyaltiesError("play_use_buttons")

    def get_rec_name(self, name: str) -> str:
        return f"{self.time} {self.music}".strip()

    @classmethod
    @without_check_access
    def get_shown(cls, plays: list[Self], names: list[str]) -> dict[str, dict[int, str | None]]:
        """Licensing staff may not open the repertoire, so all names are the public ones."""
        shown: dict[str, dict[int, str | None]] = {name: {} for name in names}
        for play in cls.browse(plays):
            item, rival = play.item, public_creation(play.rival)
            values = {
                "state": item.state,
                "time": play.span,
                "music": " – ".join(filter(None, (item.artist, item.title))) * bool(item.creation),
                "place": play.content and timeline.clock(play.position),
                "alternative": rival and public_name(rival),
                "player_name": f"{play.id}.html",
            }
            for name in names:
                shown[name][play.id] = values[name]
        return shown

    @property
    def span(self) -> str:
        return "–".join(map(timeline.clock, (self.begin, self.begin + self.seconds)))

    def get_player(self, name: str) -> bytes | int:
        # The clients first ask for the size, and need only know that there is something.
        if Transaction().context.get(f"{self.__name__}.{name}") == "size":
            return 1
        with without_check_access():
            play = type(self)(self.id)
            within = min(play.seconds, play.recording.seconds - play.begin)
            seconds = min(within, listening.SECONDS * (1 if play.content else 6))
            skipped = (within - seconds) / 2 if play.content else 0
            sounds = {
                "heard": listening.cut(play.recording.file.path, play.begin + skipped, seconds)
            }
            if (content := play.content) and content.is_known_to(None):
                place = play.position + skipped * play.speed
                same = listening.from_archive(content, place, seconds * play.speed)
                sounds |= (
                    {"reference": same} if same else {"preview": listening.preview_of(content)}
                )
            if play.rival and play.rival.is_known_to(None):
                sounds["rival"] = listening.preview_of(play.rival)
            chosen = play.choice and play.choice.creation
            if chosen and chosen.is_public and play.content not in chosen.contents:
                previews = (listening.preview_of(x) for x in chosen.contents if x.is_known_to(None))
                sounds["chosen"] = next(filter(None, previews), None)
        return listening.page(sounds) or b""

    def _outcome(self) -> Values:
        creation, state = None, self.verdict or UNIDENTIFIED
        if self.verdict == MATCHED:
            creation = self.confirmed if self.confirmed and self.confirmed.is_public else None
            state = MATCHED if creation else UNIDENTIFIED
        elif not self.verdict and (creation := public_creation(self.content)):
            state = PROPOSED if self.doubt else MATCHED
        reason = "decided" if self.verdict else "sound" if creation else None
        card = card_of(creation)
        return {"state": state, "creation": creation, "reason": reason, "by_sound": True} | {
            "title": public_title(creation)
            if creation
            else f"? {self.recording.file.name} {self.span}",
            "artist": card and card.artist,
        }

    @classmethod
    @without_check_access
    def settle(cls, plays: list[Self]) -> None:
        """Give their items the states that follow, and tell the reports that have changed."""
        changed = set()
        for play in cls.browse(plays):
            item, outcome = play.item, play._outcome()
            if any(getattr(item, name) != value for name, value in outcome.items()):
                item.write([item], outcome)
                changed.add(play.report.id)
        tell_reports(changed)

    @classmethod
    @without_check_access
    def _decide(cls, plays: list[Self], verdict: str | None) -> None:
        Pool().get("archiving.turnstile").enter(cls.__name__)
        for play in cls.browse(plays):
            creation = None
            if verdict == MATCHED:
                creation = play.choice.creation if play.choice else public_creation(play.content)
                if not (creation and creation.is_public):
                    raise RoyaltiesError("play_no_creation", "choice", play=play.rec_name)
            by = {"decided_by": Transaction().user, "decided_at": now()}
            values = {"verdict": verdict, "confirmed": creation} | (
                by if verdict else dict.fromkeys(by)
            )
            cls.write([play], values | ({} if creation else {"choice": None}))
        cls.log(plays, "transition", f"verdict:{verdict or ''}")
        cls.settle(plays)

    @classmethod
    @ModelView.button
    def confirm(cls, plays: list[Self]) -> None:
        cls._decide([each for each in plays if not each.verdict], MATCHED)

    @classmethod
    @ModelView.button
    def mark_wrong(cls, plays: list[Self]) -> None:
        cls._decide([each for each in plays if not each.verdict], UNIDENTIFIED)

    @classmethod
    @ModelView.button
    def mark_elsewhere(cls, plays: list[Self]) -> None:
        cls._decide([each for each in plays if not each.verdict], ELSEWHERE)

    @classmethod
    @ModelView.button
    def undo(cls, plays: list[Self]) -> None:
        cls._decide(plays, None)


class Item(metaclass=PoolMeta):
    __name__ = "royalties.usage.item"

    @classmethod
    @ModelView.button
    def question(cls, records: list[Self]) -> None:
        super().question([each for each in records if not each.by_sound])
        Play = Pool().get("royalties.usage.play")
        with without_check_access():
            plays = Play.search([("item", "in", records), ("state", "=", MATCHED)])
            Play.write(plays, {"doubt": "questioned"})
            Play.settle(plays)


class Creation(metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    @classmethod
    def on_published(cls, creations: list[Self], revision: ModelSQL) -> None:
        """What was withdrawn for a while, or has won a dispute, gets its plays."""
        super().on_published(creations, revision)
        Play, ids = Pool().get("royalties.usage.play"), list(map(int, creations))
        with without_check_access():
            if Play.search([], limit=1, order=[]):
                theirs = ["OR", ("content.creations", "in", ids), ("confirmed", "in", ids)]
                Play.settle(Play.search([theirs, ("state", "=", UNIDENTIFIED)]))


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    def forfeit(self, winner: Self, reason: str) -> None:
        """Its plays were the winner's all along."""
        Play, lost = Pool().get("royalties.usage.play"), list(self.creations)
        super().forfeit(winner, reason)
        with without_check_access():
            plays = Play.search([("content", "=", self.id)])
            Play.write(plays, {"content": winner.id})
            mistaken = [each for each in plays if each.confirmed in lost]
            Play.write(mistaken, dict.fromkeys(("verdict", "confirmed", "choice")))
            Play.settle(plays)
