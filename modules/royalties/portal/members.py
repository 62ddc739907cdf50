"""The calls of members: applying, their account, and a group's split."""

from decimal import Decimal, InvalidOperation
from functools import partial

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.entered import require_validated
from trytond.modules.collecting_society.common.errors import quoted
from trytond.modules.collecting_society.common.refusals import read_rows
from trytond.modules.collecting_society.common.values import Answer, Entered, Page, WebUser
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads, writes
from trytond.modules.collecting_society.portal.session import read_secrets
from trytond.modules.collecting_society.workflow.holders.scope import SCOPE_KEYS
from trytond.pool import Pool

from ..books.founding import add_vat_number, country_named, read_iban
from ..common.errors import RoyaltiesError
from ..members.payee import ADDRESS
from . import reading
from .licensing import by_code

SCOPE = ("right_type", *SCOPE_KEYS)
MOST_PARTS = 100


def own_payee(user: WebUser, code: object) -> ModelSQL:
    require_validated(user)
    return by_code("royalties.payee", code, [("web_user", "=", user.id)])


def represented(user: WebUser, code: object) -> ModelSQL:
    require_validated(user)
    artist = Pool().get("repertoire.artist").visible(user, code, "artist")
    if not artist.is_represented_by(user):
        raise RoyaltiesError("forbidden", "artist", "not_your_artist", value=artist.code)
    return artist


def _address(values: Entered) -> Entered:
    address = {name: reading.line(values, name, required=name != "postal_code") for name in ADDRESS}
    return address | {"country": country_named(reading.line(values, "country", required=True)).id}


def _vat_number(values: Entered) -> str | None:
    """A number says that they are liable, unless they say otherwise."""
    liable = values.get("vat_liable")
    if liable not in (True, False, None):
        raise RoyaltiesError(
            "invalid", "vat_liable", "not_boolean", label="vat_liable", value=quoted(liable)
        )
    if liable and not reading.line(values, "vat_number"):
        raise RoyaltiesError("required", "vat_number", "vat_number_needed")
    return None if liable is False else reading.line(values, "vat_number")


class Member(Facade):
    __name__ = "portal.member"

    @classmethod
    @writes
    def apply(cls, user: WebUser, artist: str, values: Entered) -> Answer:
        require_validated(user)
        values = reading.keys(
            values, ("name", *ADDRESS, "country", "iban", "vat_liable", "vat_number", *SCOPE)
        )
        stated = {"name": reading.line(values, "name", required=True)} | _address(values)
        stated |= {"iban": reading.line(values, "iban"), "vat_number": _vat_number(values)}
        scope = {name: values[name] for name in SCOPE if name in values}
        Pool().get("repertoire.request").count(user)
        return Pool().get("royalties.application").file(user, artist, stated, scope).describe(user)

    @classmethod
    @reads
    def applications(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        require_validated(user)
        return (
            Pool()
            .get("royalties.application")
            .page(user, [("web_user", "=", user.id)], offset, limit)
        )

    @classmethod
    @reads
    def find(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        """Return their payees, with the balances."""
        require_validated(user)
        admitted = [("web_user", "=", user.id), ("parts.split.state", "in", ["in_force", "void"])]
        return Pool().get("royalties.payee").page(user, admitted, offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, code: str) -> Answer:
        return own_payee(user, code).describe(user)

    @classmethod
    @writes
    def edit(cls, user: WebUser, code: str, values: Entered) -> Answer:
        """The country decides on withholding, so staff change it, as they do the name."""
        payee = own_payee(user, code)
        values, now = (
            reading.keys(values, (*ADDRESS, "vat_liable", "vat_number")),
            payee.describe(user),
        )
        if values.keys() & set(ADDRESS):
            payee.move_to(_address(now | values))
        if values.keys() - set(ADDRESS):
            if number := _vat_number({"vat_number": now["vat_number"]} | values):
                add_vat_number(payee.party, number)
            payee.write([payee], {"is_vat_liable": bool(number)})
        return cls.get(user, code)

    @classmethod
    @writes
    def change_account(cls, user: WebUser, code: str, iban: str, parameters: Entered) -> Answer:
        payee, iban = own_payee(user, code), read_iban(iban)
        user._confirm_password(read_secrets(parameters).get("password"))
        Pool().get("repertoire.request").count(user)
        Pool().get("royalties.payee.account").create(
            [{"payee": payee.id, "iban": iban, "waits": True}]
        )
        return cls.get(user, code)

    @classmethod
    @writes
    def withdraw(cls, user: WebUser, artist: str, day: str | None = None) -> list[Answer]:
        """End the artist's mandates to us: on that day, or as early as the notice allows."""
        Mandate, holder = Pool().get("repertoire.mandate"), represented(user, artist)
        today = Pool().get("ir.date").today()
        running = [
            x for x in holder.mandates if x.is_ours and x.is_in_force and x.scope.end >= today
        ]
        if not running:
            raise RoyaltiesError("not_found", "artist", "no_member", value=holder.code)
        return [Mandate.web_end(user, each.code, day) for each in running]


class Split(Facade):
    __name__ = "portal.split"

    @classmethod
    def _seen(cls, user: WebUser, code: object) -> ModelSQL:
        require_validated(user)
        return by_code("royalties.split", code, Pool().get("royalties.split").those_of(user))

    @classmethod
    @writes
    def add(
        cls, user: WebUser, artist: str, parts: list[Entered], start_date: str | None = None
    ) -> Answer:
        """Each part names an artist who is a member, and gets paid where that one is."""
        pool, group = Pool(), represented(user, artist)
        Split, today = pool.get("royalties.split"), pool.get("ir.date").today()
        if not isinstance(parts, list) or not 0 < len(parts) <= MOST_PARTS:
            raise RoyaltiesError("invalid", "parts", "split_total")
        shares: dict[ModelSQL, Decimal] = {}
        for payee, share in read_rows(parts, partial(_part, user)):
            shares[payee] = shares.get(payee, 0) + share
        day = reading.day({"start_date": start_date}, "start_date") or today
        if day < today:
            raise RoyaltiesError("invalid", "start_date", "split_past")
        pool.get("repertoire.request").count(user)
        split = Split.request(group, shares, day, user)
        split.answer(user, True)
        return Split(split.id).describe(user)

    @classmethod
    @reads
    def find(
        cls, user: WebUser, offset: int = 0, limit: int = PAGE, only_open: bool = False
    ) -> Page:
        require_validated(user)
        Split, chosen = (
            Pool().get("royalties.split"),
            [("state", "=", "requested")] * bool(only_open),
        )
        return Split.page(user, [*Split.those_of(user), *chosen], offset, limit)

    @classmethod
    @writes
    def accept(cls, user: WebUser, code: str) -> Answer:
        cls._seen(user, code).answer(user, True)
        return cls._seen(user, code).describe(user)

    @classmethod
    @writes
    def decline(cls, user: WebUser, code: str) -> Answer:
        cls._seen(user, code).answer(user, False)
        return cls._seen(user, code).describe(user)


def _part(user: WebUser, entered: object) -> tuple[ModelSQL, Decimal]:
    pool, part = Pool(), reading.keys(entered, ("artist", "share"), "parts")
    member = pool.get("repertoire.artist").visible(user, part.get("artist"), "parts.artist")
    for split in reversed(pool.get("royalties.split").of(member)):
        if len(split.parts) == 1:
            return split.parts[0].payee, _share(part.get("share"))
    raise RoyaltiesError("invalid", "parts.artist", "no_member", value=member.display_name)


def _share(value: object) -> Decimal:
    try:
        share = Decimal(str(value).replace(",", ".").rstrip("% "))
        if 0 < share <= 100 and share == round(share, 4):
            return share
    except InvalidOperation:
        pass
    raise RoyaltiesError("invalid", "parts.share", "not_a_share", value=quoted(value))
