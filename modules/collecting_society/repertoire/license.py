from collections.abc import Iterable

from trytond.model import fields

from .vocabulary import Term

PERMISSIONS = ("sharing", "commercial_use", "adaptation", "any_terms", "no_attribution")


class License(Term):
    """Its code is the SPDX id. Each demand is stored as the freedom from it."""

    __name__ = "repertoire.license"
    _fixed = ("code", *PERMISSIONS)

    url = fields.Char("URL")
    sharing = fields.Boolean("Sharing", help="Anyone may copy and pass on the creation.")
    commercial_use = fields.Boolean("Commercial Use")
    adaptation = fields.Boolean("Adaptation", help="Anyone may publish adaptations.")
    any_terms = fields.Boolean("No Share-Alike", help="Adaptations may have any licence.")
    no_attribution = fields.Boolean("No Attribution", help="The author need not be named.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.code.string = "SPDX Id"
        cls._order = [("id", "ASC")]


def permissions(license: License | None) -> frozenset[str]:
    """Without a licence, all rights are reserved."""
    return frozenset(name for name in PERMISSIONS if license and getattr(license, name))


def is_as_liberal(license: License | None, other: License | None) -> bool:
    """Whether `license` permits all that `other` does, and demands no more."""
    return permissions(license) >= permissions(other)


def most_liberal(licenses: Iterable[License]) -> list[License]:
    """Return those that no other surpasses. The order is partial, so there may be several."""
    given = sorted(set(licenses), key=int)
    return [one for one in given if not any(permissions(o) > permissions(one) for o in given)]
