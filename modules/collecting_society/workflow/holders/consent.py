"""A holder's answer: to the part that a derivative gives their work, or to a licence."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple, Self

from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ...common.batching import batches
from ...common.clock import iso_time, now
from ...common.entered import require_validated
from ...common.errors import WorkflowError, quoted
from ...common.numbering import Numbered
from ...common.values import Answer, Domain, Page, Values, WebUser
from ...common.write_once import Permanent, immutable, internally, is_internal
from ...repertoire.change import changing
from ...repertoire.license import License
from ...repertoire.registered import Registered
from ...repertoire.vocabulary import code_of
from ..commits.protection import artists
from ..notification import listing
from .declaration import named
from .register import Register
from .telling import newly_holding
from .titles import CONSENT_MISSING, parts_to_agree

ASKED, GIVEN, REFUSED, LAPSED = "asked", "given", "refused", "lapsed"
STATES = [(state, state.capitalize()) for state in (ASKED, GIVEN, REFUSED, LAPSED)]
OPEN = ("state", "in", [ASKED, REFUSED])


class Question(NamedTuple):
    creation: int
    holder: int
    original: int | None = None
    part: str | None = None
    license: int | None = None


class Covered(NamedTuple):
    """The holders whose rights have newly come under a licence."""

    creation: Registered
    license: License
    holders: set[str]


class Consent(Numbered, Permanent, ModelView):
    __name__ = "repertoire.consent"
    __string__ = "Consent"
    _letter = "K"

    creation = fields.Many2One(
        "repertoire.creation", "Creation", required=True, readonly=True, ondelete="CASCADE"
    )
    holder = fields.Many2One(
        "repertoire.artist", "Holder", required=True, readonly=True, ondelete="CASCADE"
    )
    original = fields.Many2One("repertoire.creation", "Original", readonly=True, ondelete="CASCADE")
    part = fields.Char("Exact Part", readonly=True)
    percentage = fields.Function(fields.Char("Part (%)"), "get_percentage")
    license = fields.Many2One("repertoire.license", "Licence", readonly=True, ondelete="RESTRICT")
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    answered_by = fields.Many2One(
        "web.user", "Answered By", readonly=True, ondelete="SET NULL", help="If empty, by staff."
    )
    answered_at = fields.DateTime("Answered", readonly=True)

    search_rec_name = searching("code", "creation.rec_name", "holder.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.creation, table.holder, table.original):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._order = [("id", "DESC")]
        is_answered = ~Eval("state").in_([ASKED, REFUSED])
        cls._buttons["give"] = {"invisible": is_answered, "depends": ["state"]}

    def get_percentage(self, name: str | None = None) -> str | None:
        return self.part and f"{float(Fraction(self.part)):.7g}"

    @property
    def question(self) -> Question:
        ids = [getattr(self, name) for name in Question._fields]
        return Question(*(getattr(each, "id", each) for each in ids))

    @classmethod
    def check_modification(
        cls, mode: str, consents: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, consents, values=values, external=external)
        if mode == "write" and not is_internal():
            raise immutable(cls)

    def goes_with_its_owner(self) -> bool:
        gone = Transaction().delete_records
        owners = filter(None, (self.creation, self.holder, self.original))
        return is_internal() or any(owner.id in gone[owner.__name__] for owner in owners)

    @classmethod
    def agreed_parts(cls, codes: list[str]) -> set[tuple[str, str, str]]:
        """Return derivative, original and part. Once all have agreed, no later holder is asked."""
        states = defaultdict(set)
        for batch in batches(codes):
            for each in cls.search([("creation.code", "in", batch), ("original", "!=", None)]):
                states[each.creation.code, each.original.code, each.part].add(each.state)
        return {key for key, found in states.items() if found == {GIVEN}}

    @classmethod
    @without_check_access
    def ask_where_missing(cls) -> None:
        """Derivatives from before holders were asked, and heirs or owners who have come since."""
        Creation = Pool().get("repertoire.creation")
        for batch in batches(Creation.search([("conflict", "=", CONSENT_MISSING)])):
            cls.ask_for_parts(batch)

    @classmethod
    @internally()
    def ask_for_parts(cls, creations: list[Registered]) -> None:
        """Ask whoever has not been asked. Whoever committed a derivative has agreed to it."""
        register, questions = Register(), {}
        sources = register.load(each.code for each in creations)
        agreed = cls.agreed_parts([source.code for source in sources])
        known = cls.search([("creation", "in", creations), ("original", "!=", None)])
        for source in sources:
            for code, part in parts_to_agree(source.facts).items():
                creation, original = map(register.Creation.by_code, (source.code, code))
                if not original or (source.code, code, str(part)) in agreed:
                    continue
                committer = creation.revision_entry.revision.web_user
                for holder in _present(register.original_titles(code).holders()):
                    question = Question(creation.id, holder.id, original.id, str(part))
                    questions[question] = committer if holder.is_represented_by(committer) else None
        cls._ask(questions, known)

    @classmethod
    @internally()
    def ask_for_licenses(cls, covered: list[Covered], committer: WebUser | None) -> None:
        """A licence frees a share only once its holder has agreed. Who is not asked, has."""
        holders = {x.code: x for x in artists(code for each in covered for code in each.holders)}
        others = {code: x for code, x in holders.items() if not x.is_represented_by(committer)}
        questions: dict[Question, WebUser | None] = {
            Question(creation.id, others[code].id, license=license.id): None
            for creation, license, codes in covered
            for code in sorted(codes & others.keys())
        }
        if questions:
            about = [("creation", "in", sorted({question.creation for question in questions}))]
            known = [each for each in cls.search(about) if each.question in questions]
            cls._ask(questions, known)

    @classmethod
    def _ask(cls, questions: dict[Question, WebUser | None], known: list[Self]) -> None:
        """`questions` has, for each, who agrees to it at once."""
        standing = {each.question: each for each in known}
        unanswered = {key: x for key, x in standing.items() if x.state != GIVEN}
        posed = {question._replace(holder=0) for question in questions}
        # Who is no holder any more need not answer. Other terms may come back, still unagreed.
        needless = {key for key in unanswered.keys() - questions if key._replace(holder=0) in posed}
        cls.delete([unanswered.pop(key) for key in needless])
        for key, consent in unanswered.items():
            if (key in questions) == (consent.state == LAPSED):
                cls.write([consent], {"state": ASKED if key in questions else LAPSED})
        given = {"state": GIVEN, "answered_at": now()}
        new = cls.create(
            [
                question._asdict()
                | (given | {"answered_by": user.id} if user else {"state": ASKED})
                for question, user in questions.items()
                if question not in standing
            ]
        )
        asked: dict[Registered, dict[Registered, None]] = defaultdict(dict)
        for consent in new:
            if consent.state == ASKED:
                asked[consent.holder][consent.creation] = None
        for holder, creations in asked.items():
            Pool().get("repertoire.notification").tell(
                holder.representatives,
                "consent",
                next(iter(creations)).code,
                "consent_asked",
                listing(list(creations)),
                holder=holder.public_name or holder.name,
            )

    @classmethod
    @ModelView.button
    def give(cls, consents: list[Self]) -> None:
        """Staff decide for a holder who cannot."""
        with changing(), without_check_access():
            for consent in cls.browse(consents):
                if not consent.holder.is_spoken_for_by(None):
                    raise WorkflowError("forbidden", None, "consent_theirs", record=consent.code)
                consent._answer(GIVEN, None)

    def _answer(self, state: str, web_user: WebUser | None) -> None:
        self.creation.touch([self.creation.id])
        if (current := type(self)(self.id).state) == state:
            return
        if current not in (ASKED, REFUSED):
            raise WorkflowError("invalid", "state", "consent_final", record=self.code)
        with internally():
            user = web_user and web_user.id
            self.write([self], {"state": state, "answered_by": user, "answered_at": now()})
        Pool().get("repertoire.notification").tell(
            set(self.creation.administrators) - {web_user},
            "consent",
            self.creation.code,
            f"consent_{state}",
            holder=self.holder.public_name or self.holder.code,
            **self.creation.summary(),
        )

    @classmethod
    @internally()
    def take_back(cls, domain: Domain) -> None:
        """These answers bind nobody, so the questions are open again."""
        if consents := cls.search([domain, ("state", "in", [GIVEN, REFUSED])]):
            cls.write(consents, {"state": ASKED, "answered_by": None, "answered_at": None})

    @classmethod
    def visible_to(cls, web_user: WebUser) -> Domain:
        require_validated(web_user)
        holders = Pool().get("repertoire.artist").represented_by(web_user)
        return [("holder", "in", holders), ("state", "!=", LAPSED)]

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_open: bool = False
    ) -> Page:
        chosen = [("state", "=", ASKED)] if only_open else []
        return cls.page(web_user, [cls.visible_to(web_user), *chosen], offset, limit)

    @classmethod
    @without_check_access
    def web_answer(cls, web_user: WebUser, code: str, agrees: bool) -> Answer:
        """A refusal can be followed by consent. Consent is final."""
        with changing(web_user):
            for consent in cls.with_codes([code], cls.visible_to(web_user)):
                consent._answer(GIVEN if agrees else REFUSED, web_user)
                return cls(consent.id).describe(web_user)
        raise WorkflowError("not_found", "code", value=quoted(code))

    def describe(self, web_user: WebUser) -> Answer:
        original = self.original
        return {
            "code": self.code,
            "state": self.state,
            **named("holder", self.holder),
            "creation": self.creation.code,
            "creation_name": self.creation.public_name,
            "original": original and original.code,
            "original_name": original and original.public_name,
            "part": self.get_percentage(),
            "license": code_of(self.license),
            "answered": iso_time(self.answered_at),
        }


class Grant(metaclass=PoolMeta):
    __name__ = "repertoire.creation.grant"

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        """Earlier holders have consented already, or the guard would have refused it."""
        grants = super().create(vlist)
        named_in = defaultdict(set)
        licensed = [grant.creation for grant in grants if grant.revision]
        for code, creations in newly_holding(licensed).items():
            for creation in creations:
                named_in[creation].add(code)
        covered = [Covered(x.creation, x.license, named_in[x.creation]) for x in grants]
        with changing() as change:
            Pool().get("repertoire.consent").ask_for_licenses(covered, change.web_user)
        return grants


def _present(codes: Iterable[str]) -> list[Registered]:
    return sorted({each for artist in artists(codes) for each in artist.present_holders()}, key=int)
