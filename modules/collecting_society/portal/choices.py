from trytond.pool import Pool

from ..common.entered import check_page, read_search_text
from ..common.languages import common_languages
from ..common.text import fold
from ..common.values import Answer, Page, WebUser
from ..ingest.exceptions import IngestError
from ..repertoire.license import is_as_liberal, permissions
from ..repertoire.right import MATRIX
from ..repertoire.territory import area_code
from .facade import PAGE, Facade, reads


def _terms(model: str, *more: str) -> list[Answer]:
    names = ("code", "name", *more)
    return [{name: getattr(term, name) for name in names} for term in Pool().get(model).search([])]


def _text_of(entry: Answer | str) -> str:
    return fold(entry if isinstance(entry, str) else f"{entry['code']} {entry.get('name', '')}")


class Choices(Facade):
    """The lists that forms need."""

    __name__ = "portal.list"

    @classmethod
    @reads
    def licenses(cls, visitor: WebUser | None) -> list[Answer]:
        licenses = Pool().get("repertoire.license").search([])
        return [
            {"code": one.code, "name": one.name, "url": one.url}
            | {"permits": sorted(permissions(one))}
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
        societies = _terms("repertoire.society", "cisac_number")
        ours = Pool().get("repertoire.society").own().code
        return [x | {"is_ours": x["code"] == ours} for x in societies]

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
    def languages(cls, visitor: WebUser | None) -> list[Answer]:
        return [{"code": code, "name": name} for code, name in sorted(common_languages().items())]

    @classmethod
    @reads
    def find(
        cls, visitor: WebUser | None, name: str, text: str = "", offset: int = 0, limit: int = PAGE
    ) -> Page:
        """Return one page of any of these lists, with the entries that have all of the words."""
        names = sorted(cls.__rpc__.keys() - {"find"})
        if name not in names:
            raise IngestError("invalid:name", "list_unknown", names=", ".join(names))
        words = fold(read_search_text(text)).split()
        check_page(offset, limit)
        found = [x for x in getattr(cls, name)(visitor) if all(w in _text_of(x) for w in words)]
        return {"total": len(found), "items": found[offset : offset + limit]}

    @classmethod
    @reads
    def preview_profiles(cls, visitor: WebUser | None) -> list[str]:
        return [profile.name for profile in Pool().get("repertoire.preview.profile").search([])]
