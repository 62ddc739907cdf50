"""Rights and revisions name countries and regions by code, which must keep its meaning."""

from trytond.model import ModelSQL
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ..common.errors import RepertoireError
from ..common.values import Values
from .territory import area_code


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
        for region in _enclosing(getattr(self, name)) ^ _enclosing(new):
            if _is_named(region):
                names = {"record": self.name, "region": region.name, "code": area_code(region)}
                raise RepertoireError("read_only", name, "area_moved", **names)


class Country(Area, metaclass=PoolMeta):
    __name__ = "country.country"
    _code_field, _region_field = "code", "region"


class Region(Area, metaclass=PoolMeta):
    __name__ = "country.region"
    _code_field, _region_field = "code_numeric", "parent"


def _enclosing(region: ModelSQL | None) -> set[ModelSQL]:
    return {region, *_enclosing(region.parent)} if region else set()


def _is_named(area: ModelSQL) -> bool:
    Relation = Pool().get(f"repertoire.right-{area.__name__}")
    return bool(Relation.search([(area.__name__.split(".")[1], "=", area.id)], limit=1, order=[]))
