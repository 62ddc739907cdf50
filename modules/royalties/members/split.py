"""Who is paid for an artist's uses. A payee's part falls only with their consent."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.values import Answer, Domain, Values, WebUser
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.modules.collecting_society.workflow.holders.declaration import (
    COUNTS,
    DECLINED,
    IN_FORCE,
    REQUESTED,
    STATES,
    VOID,
    WHILE_REQUESTED,
)
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction

from ..common.errors import RoyaltiesError
from ..common.transitions import Staged

# By payee's id, parts that add up to 1.
Parts = list[tuple[int, Fraction]]
ONCE_SAVED = {"readonly": Eval("id", -1) >= 0}


class Split(Staged, Numbered, ModelView):
    __name__ = "royalties.split"
    _letter = "T"

    artist = fields.Many2One(
        "repertoire.artist", "Artist", required=True, ondelete="RESTRICT", states=ONCE_SAVED
    )
    start_date = fields.Date(
        "From",
        required=True,
        states=ONCE_SAVED,
        help="For uses from this day on. An artist's first split also covers all earlier uses.",
    )
    parts = fields.One2Many(
        "royalties.split.part", "split", "Parts", required=True, states=ONCE_SAVED
    )
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    requested_by = fields.Many2One("web.user", "Requested By", readonly=True, ondelete="SET NULL")
    agreed = fields.Many2Many("royalties.split-payee", "split", "payee", "Agreed", readonly=True)
    search_rec_name = searching("code", "artist.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(REQUESTED, IN_FORCE), (REQUESTED, DECLINED), (IN_FORCE, VOID)}
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.artist, Index.Range())))
        cls._order = [("id", "DESC")]
        cls._buttons |= {"confirm": WHILE_REQUESTED, "decline": WHILE_REQUESTED}
        cls._buttons["make_void"] = {"invisible": Eval("state") != IN_FORCE, "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return REQUESTED

    @classmethod
    def default_start_date(cls) -> date:
        return Pool().get("ir.date").today()

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        if not is_internal():
            vlist = [{k: x[k] for k in x.keys() & {"artist", "start_date", "parts"}} for x in vlist]
        return super().create(vlist)

    @classmethod
    def check_modification(
        cls, mode: str, splits: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, splits, values=values, external=external)
        is_draft = mode == "delete" and all(each.state == REQUESTED for each in splits)
        if mode != "create" and not is_draft and not is_internal():
            raise immutable(cls)

    @classmethod
    def validate(cls, splits: list[Self]) -> None:
        super().validate(splits)
        for split in splits:
            if len(split.shares) < len(split.parts) or sum(split.shares.values()) != 100:
                raise RoyaltiesError("invalid", "parts", "split_total")

    @property
    def shares(self) -> dict[ModelSQL, Decimal]:
        return {part.payee: part.share for part in self.parts}

    @classmethod
    def of(cls, artist: ModelSQL) -> list[Self]:
        """Return those in force, the earliest first."""
        order = [("start_date", "ASC"), ("id", "ASC")]
        return cls.search([("artist", "=", artist.id), COUNTS], order=order)

    @classmethod
    def in_force(cls) -> dict[str, list[tuple[date, Parts]]]:
        """Return by artist's code the splits, the earliest first."""
        pool, cursor = Pool(), Transaction().connection.cursor()
        split = cls.__table__()
        part, artist = (
            pool.get(x).__table__() for x in ("royalties.split.part", "repertoire.artist")
        )
        tables = split.join(part, condition=part.split == split.id)
        tables = tables.join(artist, condition=split.artist == artist.id)
        columns = artist.code, split.start_date, split.id, part.payee, part.share
        order = [split.start_date, split.id, part.id]
        cursor.execute(*tables.select(*columns, where=split.state == IN_FORCE, order_by=order))
        parts: dict[tuple[str, date, int], Parts] = defaultdict(list)
        for code, day, id_, payee, share in cursor.fetchall():
            parts[code, day, id_].append((payee, Fraction(share) / 100))
        found = defaultdict(list)
        for (code, day, _), each in parts.items():
            found[code].append((day, each))
        return dict(found)

    def losers(self) -> set[ModelSQL]:
        """Return the payees who would get less for any use, and have not agreed."""
        standing = self.of(self.artist)
        begun = [each for each in standing if each.start_date <= self.start_date]
        replaced = begun[-1:] or standing[:1]
        before = replaced[0].shares if replaced else {}
        return {x for x, share in before.items() if self.shares.get(x, 0) < share} - {*self.agreed}

    def _taken(self, state: str = REQUESTED) -> Self:
        Pool().get("archiving.turnstile").enter(f"royalties.split {self.artist.id % 1024}")
        if (fresh := type(self)(self.id)).state != state:
            raise RoyaltiesError("invalid", "state", "answered", record=self.code)
        return fresh

    def _become(self, state: str, *others: ModelSQL) -> None:
        self.write([self], {"state": state})
        for payee in {each.web_user: each for each in (*self.shares, *others)}.values():
            payee.tell(f"split_{state}", about=self.code, **self._named())

    def _stand_in(self, payee: ModelSQL) -> list[ModelSQL]:
        """Return the artist, if any, by which others know a payee, whose own name is private."""
        alone = [x.split for x in payee.parts if x.share == 100 and x.split.state == IN_FORCE]
        artists = sorted({each.artist for each in alone}, key=lambda x: (bool(x.group), x.id))
        is_own = self.artist in artists and not self.artist.group
        return [] if is_own else [x for x in artists if x != self.artist and x.public_name][:1]

    def _named(self) -> Values:
        name = self.artist.public_name or self.artist.name
        shares = ", ".join(
            f"{next((x.public_name for x in self._stand_in(payee)), name)} {share.normalize():f}%"
            for payee, share in self.shares.items()
        )
        return {"artist": name, "shares": shares, "day": self.start_date}

    @classmethod
    @ModelView.button
    @internally()
    def confirm(cls, splits: list[Self]) -> None:
        """Staff decide for a payee who cannot be asked."""
        for split in (each._taken() for each in splits):
            if split.requested_by and not split.artist.is_administered_by(split.requested_by):
                raise RoyaltiesError("forbidden", None, "asker_gone", record=split.code)
            if asked := [x for x in split.losers() if x.web_user and x.web_user.active]:
                names = ", ".join(sorted(each.rec_name for each in asked))
                raise RoyaltiesError("consent_needed", None, "split_theirs", names=names)
            split._become(IN_FORCE, *split.losers(), *split.agreed)

    @classmethod
    @ModelView.button
    @internally()
    def decline(cls, splits: list[Self]) -> None:
        for split in splits:
            split._taken()._become(DECLINED)

    @classmethod
    @ModelView.button
    @internally()
    def make_void(cls, splits: list[Self]) -> None:
        """It counts as if it had never been made, so the next run takes its money back."""
        for split in splits:
            split._taken(IN_FORCE)._become(VOID)

    @classmethod
    @internally()
    def request(
        cls, artist: ModelSQL, shares: dict[ModelSQL, Decimal], day: date, asker: WebUser | None
    ) -> Self:
        """Whoever asks has agreed. The others who would lose are asked."""
        parts = [("create", [{"payee": x.id, "share": share} for x, share in shares.items()])]
        values = {"artist": artist.id, "start_date": day, "parts": parts}
        (split,) = cls.create([values | {"requested_by": asker and asker.id}])
        own = [payee.id for payee in split.losers() if asker and payee.web_user == asker]
        cls.write([split], {"agreed": [("add", own)]})
        for payee in cls(split.id).losers():
            payee.tell("split_asked", about=split.code, **split._named())
        return cls(split.id)

    @internally()
    def answer(self, web_user: WebUser, agrees: bool) -> None:
        """With the last consent it counts. An artist's first split waits for staff."""
        split = self._taken()
        theirs = [payee.id for payee in split.losers() if payee.web_user == web_user]
        if not theirs and web_user != split.requested_by:
            raise RoyaltiesError("forbidden", None, "split_not_asked")
        if not agrees:
            split._become(DECLINED, *split.losers())
            return
        self.write([split], {"agreed": [("add", theirs)]})
        split = type(self)(self.id)
        # A new payee's account has not been admitted yet.
        is_applied = Pool().get("royalties.application").search([("split", "=", split.id)])
        if self.of(split.artist) and not split.losers() and not is_applied:
            self.confirm([split])

    @classmethod
    def those_of(cls, web_user: WebUser) -> Domain:
        """Its payees see it, those of the artist's other splits, and who speaks for the artist."""
        own = cls.search([("parts.payee.web_user", "=", web_user.id), COUNTS])
        artists = {
            *Pool().get("repertoire.artist").represented_by(web_user),
            *(x.artist for x in own),
        }
        return [["OR", ("artist", "in", list(artists)), ("parts.payee.web_user", "=", web_user.id)]]

    def describe(self, web_user: WebUser) -> Answer:
        def part(payee: ModelSQL, share: Decimal) -> Answer:
            named = self._stand_in(payee)
            is_own = payee.web_user == web_user
            return {
                "payee": payee.code,
                "artists": [each.code for each in named],
                "artist_names": [each.public_name for each in named],
                "share": f"{share.normalize():f}",
                "is_mine": is_own,
            }

        waiting = self.losers() if self.state == REQUESTED else ()
        standing = self.of(self.artist) if self.state == IN_FORCE else [self]
        later = standing[standing.index(self) + 1 :]
        replaced_from = later[0].start_date if later else None
        return {"code": self.code, "state": self.state, "artist": self.artist.code} | {
            "artist_name": self.artist.public_name,
            "start_date": str(self.start_date),
            "is_replaced": bool(replaced_from and replaced_from <= Pool().get("ir.date").today()),
            "parts": [part(*each) for each in self.shares.items()],
            "asked_by_me": self.requested_by == web_user,
            "waits_for_others": any(payee.web_user != web_user for payee in waiting),
            "waits_for_me": any(payee.web_user == web_user for payee in waiting),
        }


class Part(ModelSQL, ModelView):
    __name__ = "royalties.split.part"

    split = fields.Many2One("royalties.split", "Split", required=True, ondelete="CASCADE")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="RESTRICT")
    share = fields.Numeric("Share (%)", (3, 4), required=True, domain=[("share", ">", 0)])

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.split, table.payee):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls.__access__.add("split")

    @classmethod
    def default_share(cls) -> Decimal:
        return Decimal(100)

    @classmethod
    def check_modification(
        cls, mode: str, parts: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, parts, values=values, external=external)
        transaction = Transaction()
        with_split = transaction.create_records if mode == "create" else transaction.delete_records
        if not is_internal() and any(
            x.split.id not in with_split["royalties.split"] for x in parts
        ):
            raise immutable(cls)


class Agreed(ModelSQL):
    __name__ = "royalties.split-payee"

    split = fields.Many2One("royalties.split", "Split", required=True, ondelete="CASCADE")
    payee = fields.Many2One("royalties.payee", "Payee", required=True, ondelete="CASCADE")
