"""Rights and revisions name countries and regions by code, which must keep its meaning."""

from typing import Self

from sql import Null
from sql.aggregate import Min
from trytond.model import ModelSQL
from trytond.modules.archiving.record_cache import forget_cached
from trytond.pool import Pool, PoolMeta
from trytond.transaction import Transaction, without_check_access

from ..common.errors import RepertoireError
from ..common.values import Values
from .territory import WORLD, area_code, find_area, place_of

# By country, the region that Tryton's import gives it, and the one that UN M49 does.
MISPLACED = {"NP": (None, "034"), "AQ": (WORLD, "010")}


class Area(metaclass=PoolMeta):
    _code_field: str
    _region_field: str  # The region that it lies in.

    @classmethod
    def check_modification(
        cls,
        mode: str,
        areas: list[ModelSQL],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, areas, values=values, external=external)
        if mode == "write" and values:
            with without_check_access():
                for area in cls.browse(areas):
                    area._check_code(values)
                    area._check_move(values)

    def _check_code(self, values: Values) -> None:
        name = self._code_field
        old = getattr(self, name) or ""
        is_changed = (values.get(name, old) or "").upper() != old.upper()
        # A revision may name a code that no right has any more.
        if is_changed and (old or _is_named(self)):
            raise RepertoireError("read_only", name, "fixed", **self.__names__(name, self))

    def _check_move(self, values: Values) -> None:
        name = self._region_field
        if name not in values:
            return
        new = values[name] and Pool().get("country.region")(values[name])
        before, after = (place_of(each) if each else {WORLD} for each in (getattr(self, name), new))
        for region in filter(None, map(find_area, sorted(before ^ after))):
            if _is_named(region):
                names = {"record": self.name, "region": region.name, "code": area_code(region)}
                raise RepertoireError("read_only", name, "area_moved", **names)


class Country(Area, metaclass=PoolMeta):
    __name__ = "country.country"
    _code_field, _region_field = "code", "region"

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        cls._correct_regions()

    @classmethod
    def on_modification(
        cls, mode: str, countries: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, countries, field_names=field_names)
        if mode != "delete":
            cls._correct_regions()
            forget_cached()

    @classmethod
    def _correct_regions(cls) -> None:
        country, region = cls.__table__(), Pool().get("country.region").__table__()
        for code, (wrong, right) in MISPLACED.items():
            misplaced = country.region == Null
            if wrong:
                misplaced |= country.region.in_(
                    region.select(region.id, where=region.code_numeric == wrong)
                )
            correct = region.select(Min(region.id), where=region.code_numeric == right)
            Transaction().connection.cursor().execute(
                *country.update(
                    [country.region], [correct], where=(country.code == code) & misplaced
                )
            )

    def _check_move(self, values: Values) -> None:
        """Tryton's import may be run again. What it gets wrong is put right at once."""
        new = values.get("region") and area_code(Pool().get("country.region")(values["region"]))
        if (new, self.region and area_code(self.region)) != MISPLACED.get(self.code):
            super()._check_move(values)


class Region(Area, metaclass=PoolMeta):
    __name__ = "country.region"
    _code_field, _region_field = "code_numeric", "parent"


def _is_named(area: ModelSQL) -> bool:
    Relation = Pool().get(f"repertoire.right-{area.__name__}")
    return bool(Relation.search([(area.__name__.split(".")[1], "=", area.id)], limit=1, order=[]))
