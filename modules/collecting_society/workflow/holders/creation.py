"""A creation as a work: what its copyright depends on, and its conflicts."""

from typing import Self

from trytond.model import Index, ModelView, fields
from trytond.pool import Pool
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from ...common.values import Answer, Clause, Domain, Entered, ViewAttribute, WebUser
from ...repertoire.change import changing
from ...repertoire.derivation import OF_WORK
from ...repertoire.facts import Facts
from ..commits.free_edits import upheld_reason
from ..commits.licensing import void_licenses
from ..commits.protection import copyright_of, published_facts
from ..commits.revision import Revision
from . import telling
from .clashes import clashes, stated_in
from .consent import Covered
from .protected import Protected
from .register import conflicts
from .titles import CLASH, CONSENT_MISSING, DEEPEST, WORK_DIFFERS

CONFLICTS = [
    (CLASH, "Identifier Stated Before"),
    (WORK_DIFFERS, "Other Holders Than Its Work"),
    (CONSENT_MISSING, "Originals' Holders Have Not Agreed"),
]


class Work(Protected):
    forfeited_revision = fields.Many2One(
        "repertoire.revision",
        "Forfeited Revision",
        readonly=True,
        ondelete="RESTRICT",
        states={"invisible": ~Eval("forfeited_revision")},
        help="Its recording was lost in a dispute, so no revision up to this one pays anybody.",
    )
    cleared_identifiers = fields.Char(
        "Cleared Identifiers",
        readonly=True,
        states={"invisible": ~Eval("cleared_identifiers")},
        help="Another creation stated them first, but staff have found that this one may too.",
    )
    conflict = fields.Function(
        fields.Selection(
            [(None, ""), *CONFLICTS],
            "Conflict",
            states={"invisible": ~Bool(Eval("conflict"))},
            help="Shares are held until it is settled.",
        ),
        "get_conflict",
        searcher="search_conflict",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= {"forfeited_revision", "cleared_identifiers"}
        cls._answer_only |= {"warnings"}
        table = cls.__table__()
        for column in (table.isrc, table.iswc):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._buttons["clear_clash"] = {}

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        no_clash = {"invisible": Eval("conflict") != CLASH}
        return [
            *super().view_attributes(),
            ("//group[@id='clash']", "states", no_clash, ["conflict"]),
        ]

    @property
    def forfeited(self) -> bool:
        return (
            bool(self.forfeited_revision)
            and self.forfeited_revision == self.revision_entry.revision
        )

    @property
    def protected_facts(self) -> Facts:
        return {} if self.forfeited else super().protected_facts

    def checked_facts(self) -> Facts:
        """Return the last revision that no unchecked claimant has made."""
        entry = None if self.forfeited else self.revision_entry
        while entry and self.claimed_at and self._is_by_claimant(entry.revision):
            entry = entry.previous
        return entry.read_facts() if entry else {}

    def _is_by_claimant(self, revision: Revision) -> bool:
        return (
            revision.time >= self.claimed_at
            and (revision.web_user in self.administrators or not self.administrators)
            and revision.kind != "upheld"
        )

    @property
    def is_in_public_domain(self) -> bool:
        """Whether its last revision puts all of its copyright there."""
        own = copyright_of(published_facts(self))
        return bool(own) and all(right.get("public_domain") for right in own)

    def check_whole(self) -> None:
        super().check_whole()
        parts = [link.share for link in self.originals if link.share is not None]
        if any(link.share is not None and link.kind in OF_WORK for link in self.originals):
            raise self.refuse("invalid", "originals.share", "one_work")
        if sum(parts) > 100 or any(part <= 0 for part in parts):
            raise self.refuse("invalid", "originals.share", "original_share")

    @classmethod
    @without_check_access
    def web_edit(
        cls, web_user: WebUser, code: str, values: Entered, version: str | None = None
    ) -> Answer:
        """Adding the lyrics is a free edit, which has no preview to warn in."""
        answer = super().web_edit(web_user, code, values, version)
        creation = cls.by_code(answer["code"]) if values.get("lyrics") else None
        if not (creation and creation.is_committed):
            return answer
        found = [each for each in creation.commit_warnings() if each["code"] == "no_lyricist"]
        return answer | ({"warnings": found} if found else {})

    def forfeit(self, reason: str) -> None:
        """Unpublish the song of a dispute's loser. Its last revision then protects nobody."""
        if self.is_committed:
            self._decide([self], "rejected", reason)
        if entry := type(self)(self.id).revision_entry:
            self.set_status([self], forfeited_revision=entry.revision.id)

    @classmethod
    def held_codes(cls) -> dict[str, str]:
        """Return, by code, why a distribution basis must hold back a creation's shares."""
        unchecked = cls.search([("claimed_at", "!=", None), ("claim_locks", "=", False)])
        contested = Pool().get("repertoire.dispute").held_shares()
        wholly = [code for code, holders in contested.items() if holders is None]
        return {each.code: "newly_claimed" for each in unchecked} | {
            code: "disputed" for code in wholly if code.startswith(cls._letter)
        }

    @classmethod
    @without_check_access
    def get_conflict(cls, creations: list[Self], name: str) -> dict[int, str | None]:
        found = conflicts(creations)
        return {creation.id: found.get(creation.code) for creation in creations}

    @classmethod
    @without_check_access
    def search_conflict(cls, name: str, clause: Clause) -> Domain:
        _, operator, value = clause[:3]
        values = set(value) if operator.endswith("in") else {value}
        is_negative = operator in ("!=", "not in")
        found = conflicts()
        if (None in values) != is_negative:
            others = [code for code, each in found.items() if (each in values) == is_negative]
            return [("code", "not in", others)]
        return [("code", "in", [code for code, x in found.items() if (x in values) != is_negative])]

    @classmethod
    @ModelView.button
    def clear_clash(cls, creations: list[Self]) -> None:
        """Let these keep the identifiers that another creation stated first."""
        with changing(), without_check_access():
            cls.touch([creation.id for creation in creations])
            for creation in cls.browse(creations):
                found = clashes(stated_in(creation.protected_facts))
                cleared = {clash.identifier for clash in found if clash.later == creation}
                cleared.update((creation.cleared_identifiers or "").split())
                cls.set_status([creation], cleared_identifiers=" ".join(sorted(cleared)) or None)
            cls.log(creations, "transition", "conflict:cleared")

    @classmethod
    @without_check_access
    def on_published(cls, creations: list[Self], revision: Revision) -> None:
        super().on_published(creations, revision)
        telling.tell_of_derivatives(creations, revision.web_user)
        telling.tell_of_lyrics(creations, revision.web_user)
        later = telling.newly_holding([x for x in creations if x.revision_entry.previous])
        covered = [
            Covered(creation, license, {code})
            for code, naming in later.items()
            for creation in naming
            for license in creation.granted_licenses
        ]
        Pool().get("repertoire.consent").ask_for_licenses(covered, revision.web_user)
        changed = [each for each in creations if _has_new_copyright(each)]
        derived = cls.with_derivatives(changed)
        telling.tell_of_conflicts(creations, derived)
        if derived:
            Pool().get("repertoire.consent").ask_for_parts(derived)

    @classmethod
    def with_derivatives(cls, creations: list[Self]) -> list[Self]:
        """Return those of them that have originals, and all that has been derived from them."""
        found, level = dict.fromkeys(x for x in creations if x.originals), creations
        for _ in range(DEEPEST):
            links = (link for creation in level for link in creation.derivatives)
            level = [x.derivative for x in links if x.derivative.revision_entry]
            level = [each for each in dict.fromkeys(level) if each not in found]
            found |= dict.fromkeys(level)
        return list(found)

    @classmethod
    @without_check_access
    def oust(cls, creations: list[Self], web_users: list[WebUser]) -> None:
        super().oust(creations, web_users)
        void_licenses(cls.browse(creations), web_users, upheld_reason() is not None)


def _has_new_copyright(creation: Work) -> bool:
    entry = creation.revision_entry
    if not entry.previous:
        return True
    before, after = entry.previous.read_facts(), entry.read_facts()
    return (before["originals"], copyright_of(before)) != (after["originals"], copyright_of(after))
