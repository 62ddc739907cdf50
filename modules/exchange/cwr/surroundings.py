"""What is the same for all works of a file."""

from functools import cached_property

from trytond.modules.collecting_society.ingest.deposits.registering.cast import Named
from trytond.modules.collecting_society.repertoire.shares import Place
from trytond.modules.collecting_society.repertoire.territory import WORLD, place_of
from trytond.pool import Pool
from trytond.transaction import inactive_records

from . import society
from .territories import world


class Surroundings:
    def __init__(self) -> None:
        pool = Pool()
        self.today = pool.get("ir.date").today()
        self.categories, self.keys = society.categories(), society.keys()
        self.own = pool.get("repertoire.society").own()
        with inactive_records():
            numbered = pool.get("repertoire.society").search([("cisac_number", "!=", None)])
        self.societies = {x.cisac_number: Named(x.id, x.code) for x in numbered}
        self.numbers = {x.code: number for number, x in self.societies.items()}

    @cached_property
    def countries(self) -> dict[str, int]:
        """The id of each of ours. We have more than TIS."""
        found = Pool().get("country.country").search_read([], fields_names=["code"])
        return {row["code"]: row["id"] for row in found if row["code"]}

    @cached_property
    def places(self) -> dict[str, Place]:
        """By each country of TIS."""
        ours = {x.code: x for x in Pool().get("country.country").search([])}
        return {x: place_of(ours[x]) if x in ours else frozenset({x, WORLD}) for x in world()}
