"""Somebody asks to be represented and paid for an artist, and staff admit them."""

from datetime import date
from decimal import Decimal
from typing import Self

from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.text import fold
from trytond.modules.collecting_society.common.values import Answer, Values, WebUser
from trytond.modules.collecting_society.common.write_once import immutable, internally, is_internal
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.modules.collecting_society.workflow.commits.viewer import Viewer
from trytond.modules.collecting_society.workflow.holders.declaration import (
    DECLINED,
    REQUESTED,
    WHILE_REQUESTED,
)
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval

from ..books.configuration import ACCOUNTANT
from ..books.founding import add_vat_number, read_iban, read_vat_number
from ..common.errors import RoyaltiesError
from ..common.transitions import Staged
from .payee import ADDRESS

ADMITTED = "admitted"
ANSWERED = Eval("state") != REQUESTED
# Staff edit only what they have entered themselves.
FIXED = {"readonly": ANSWERED | Bool(Eval("web_user"))}
STATED = ("name", *ADDRESS, "iban", "vat_number")


class Application(Staged, Numbered, ModelView):
    __name__ = "royalties.application"
    _letter = "B"

    artist = fields.Many2One(
        "repertoire.artist", "Artist", required=True, ondelete="CASCADE", states=FIXED
    )
    web_user = fields.Many2One("web.user", "Web User", readonly=True, ondelete="SET NULL")
    name = fields.Char("Legal Name", required=True, states=FIXED)
    street = fields.Char("Street", required=True, states=FIXED)
    postal_code = fields.Char("Postal Code", states=FIXED)
    city = fields.Char("City", required=True, states=FIXED)
    country = fields.Many2One(
        "country.country", "Country", required=True, ondelete="RESTRICT", states=FIXED
    )
    iban = fields.Char("IBAN", states=FIXED)
    vat_number = fields.Char("VAT Number", states=FIXED, help="Only if they are liable to VAT.")
    since = fields.Date(
        "Uses Since", states={"readonly": ANSWERED}, help="If empty, as far back as was asked."
    )
    state = fields.Selection(
        [(REQUESTED, "Requested"), (ADMITTED, "Admitted"), (DECLINED, "Declined")],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    mandate = fields.Many2One("repertoire.mandate", "Mandate", readonly=True, ondelete="SET NULL")
    payee = fields.Many2One("royalties.payee", "Payee", readonly=True, ondelete="SET NULL")
    split = fields.Many2One("royalties.split", "Split", readonly=True, ondelete="SET NULL")
    search_rec_name = searching("code", "name", "artist.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._transitions |= {(REQUESTED, ADMITTED), (REQUESTED, DECLINED)}
        cls._order = [("id", "DESC")]
        cls._buttons |= {"admit": WHILE_REQUESTED, "decline": WHILE_REQUESTED}

    @classmethod
    def default_state(cls) -> str:
        return REQUESTED

    @classmethod
    def default_country(cls) -> int | None:
        return Pool().get("royalties.license").default_country()

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if not is_internal():
            values = {k: values[k] for k in values.keys() & {*STATED, "artist", "country", "since"}}
            values |= {"state": REQUESTED} if mode == "create" else {}
        readers = {"iban": read_iban, "vat_number": read_vat_number}
        return values | {
            name: read(values[name]) for name, read in readers.items() if values.get(name)
        }

    @classmethod
    def check_modification(
        cls, mode: str, records: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, records, values=values, external=external)
        for each in records if mode == "write" and not is_internal() else ():
            if each.state != REQUESTED or (each.web_user and (values or {}).keys() - {"since"}):
                raise immutable(cls)

    @classmethod
    def file(cls, web_user: WebUser, artist: str, stated: Values, scope: Values) -> Self:
        """A second one for the same artist takes the place of the first."""
        Mandate = Pool().get("repertoire.mandate")
        (mandate,) = Mandate.with_codes([Mandate.web_request(web_user, artist, scope)["code"]], [])
        values = {"artist": mandate.holder.id, "web_user": web_user.id}
        with internally():
            earlier = cls.search(
                [*((k, "=", v) for k, v in values.items()), ("state", "=", REQUESTED)]
            )
            for each in earlier:
                each._drop(keeping=mandate)
            cls.delete(earlier)
            (application,) = cls.create([values | stated | {"mandate": mandate.id}])
            if Pool().get("royalties.split").of(mandate.holder):
                application._propose()
        return cls(application.id)

    def _taken(self) -> Self:
        Pool().get("archiving.turnstile").enter(f"royalties.split {self.artist.id % 1024}")
        if (fresh := type(self)(self.id)).state != REQUESTED:
            raise RoyaltiesError("invalid", "state", "answered", record=self.code)
        return fresh

    def _known_payee(self) -> ModelSQL | None:
        theirs = (
            [("web_user", "=", self.web_user.id)]
            if self.web_user
            else [("party", "=", self.artist.party)]
        )
        for payee in Pool().get("royalties.payee").search(theirs):
            is_same = not self.iban or (payee.account and payee.account.iban == self.iban)
            if payee.artists() and is_same and fold(payee.party.name or "") == fold(self.name):
                return payee
        return None

    def _new_payee(self, waits: bool) -> ModelSQL:
        pool, user = Pool(), self.web_user
        Payee, party = pool.get("royalties.payee"), self.artist.party
        if user or not party or Payee.search([("party", "=", party.id)]):
            language = user and user.party and user.party.lang
            (party,) = pool.get("party.party").create(
                [{"name": self.name, "lang": language and language.id}]
            )
        if self.vat_number:
            add_vat_number(party, self.vat_number)
        values = {"party": party.id, "web_user": user and user.id}
        (payee,) = Payee.create([values | {"is_vat_liable": bool(self.vat_number)}])
        payee.move_to(
            {name: getattr(self, name) for name in ADDRESS} | {"country": self.country.id}
        )
        if self.iban:
            account = {"payee": payee.id, "iban": self.iban, "waits": waits}
            pool.get("royalties.payee.account").create([account])
        return Payee(payee.id)

    def _propose(self) -> None:
        """Where the artist has payees already, they are asked, and the new account waits."""
        pool = Pool()
        Split = pool.get("royalties.split")
        standing = Split.of(self.artist)
        payee = self._known_payee() or self._new_payee(waits=bool(standing))
        self.write([self], {"payee": payee.id})
        if not standing or standing[-1].shares != {payee: 100}:
            today = pool.get("ir.date").today()
            split = Split.request(self.artist, {payee: Decimal(100)}, today, self.web_user)
            self.write([self], {"split": split.id})

    def _admit_mandate(self, since: date | None) -> ModelSQL:
        Mandate, mandate = Pool().get("repertoire.mandate"), self.mandate
        if not self.web_user:
            ours = [each for each in self.artist.mandates if each.is_ours and each.is_in_force]
            if not ours and not self.artist.is_spoken_for_by(None):
                raise RoyaltiesError("consent_needed", None, "theirs_to_apply", record=self.code)
            mandate = ours[0] if ours else Mandate.create([{"holder": self.artist.id}])[0]
        if not mandate or not (mandate.state == REQUESTED or mandate.is_in_force):
            raise RoyaltiesError("invalid", "mandate", "mandate_gone", record=self.code)
        if mandate.state == REQUESTED:
            # Staff may shorten what was asked for, but not lengthen it.
            if since and since > (mandate.start_date or date.min):
                Mandate.write([mandate], {"start_date": since})
            Mandate.confirm([mandate])
        return mandate

    @classmethod
    @ModelView.button
    @internally()
    def admit(cls, applications: list[Self]) -> None:
        for application in (each._taken() for each in applications):
            user = application.web_user
            if user and not application.artist.is_administered_by(user):
                raise RoyaltiesError("forbidden", None, "asker_gone", record=application.code)
            mandate = application._admit_mandate(application.since)
            if not application.payee:
                application._propose()
            application = cls(application.id)
            if application.split:
                application.split.confirm([application.split])
            cls.write([application], {"state": ADMITTED, "mandate": mandate.id})

    def _drop(self, keeping: ModelSQL | None = None) -> None:
        for asked in (self.mandate, self.split):
            if asked and asked != keeping and asked.state == REQUESTED:
                asked.decline([asked])

    @classmethod
    @ModelView.button
    @internally()
    def decline(cls, applications: list[Self]) -> None:
        for application in (each._taken() for each in applications):
            application._drop()
            cls.write([application], {"state": DECLINED})

    def describe(self, web_user: WebUser) -> Answer:
        return {name: getattr(self, name) for name in ("code", "state", *STATED)} | {
            "artist": self.artist.code,
            "artist_name": Viewer(web_user).name_of(self.artist),
            "country": self.country.code,
            "mandate": self.mandate and self.mandate.code,
            "mandate_state": self.mandate and self.mandate.state,
            "payee": self.payee.code if self.state == ADMITTED and self.payee else None,
        }


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        for name, string in (
            ("application", "Applications to admit"),
            ("split", "Requested splits"),
        ):
            cls.add_duty(f"{name}s", Duty(string, ACCOUNTANT, f"royalties.act_{name}", REQUESTED))
