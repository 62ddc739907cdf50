from trytond.pool import Pool

from ..common.values import Answer, WebUser
from ..repertoire.license import is_as_liberal
from ..repertoire.right import MATRIX
from ..repertoire.territory import area_code
from .facade import Facade, reads


def _terms(model: str) -> list[Answer]:
    return [{"code": term.code, "name": term.name} for term in Pool().get(model).search([])]


class Choices(Facade):
    """The lists that forms need."""

    __name__ = "portal.list"

    @classmethod
    @reads
    def licenses(cls, visitor: WebUser | None) -> list[Answer]:
        licenses = Pool().get("repertoire.license").search([])
        return [
            {"code": one.code, "name": one.name, "url": one.url}
            | {"may_become": [x.code for x in licenses if x != one and is_as_liberal(x, one)]}
            for one in licenses
        ]

    @classmethod
    @reads
    def tariff_categories(cls, visitor: WebUser | None) -> list[Answer]:
        return _terms("repertoire.tariff_category")

    @classmethod
    @reads
    def societies(cls, visitor: WebUser | None) -> list[Answer]:
        return _terms("repertoire.society")

    @classmethod
    @reads
    def instruments(cls, visitor: WebUser | None) -> list[Answer]:
        return _terms("repertoire.instrument")

    @classmethod
    @reads
    def genres(cls, visitor: WebUser | None) -> list[Answer]:
        return _terms("repertoire.genre")

    @classmethod
    @reads
    def territories(cls, visitor: WebUser | None) -> list[Answer]:
        return [
            {"code": area_code(area), "name": area.name, "kind": kind}
            | {"part_of": (region := getattr(area, parent)) and area_code(region)}
            for kind, parent in (("region", "parent"), ("country", "region"))
            for area in Pool().get(f"country.{kind}").search([])
        ]

    @classmethod
    @reads
    def contributions(cls, visitor: WebUser | None) -> list[Answer]:
        return [
            {"object": kind, "right_type": right_type, "code": contribution}
            for (kind, right_type), contributions in MATRIX.items()
            for contribution in contributions
        ]

    @classmethod
    @reads
    def preview_profiles(cls, visitor: WebUser | None) -> list[str]:
        return [profile.name for profile in Pool().get("repertoire.preview.profile").search([])]
