from itertools import product

from trytond.modules.collecting_society.common.paging import NEWEST_FIRST, page_of


def test_each_page_has_the_total_of_all(pool):
    Party = pool.get("party.party")
    parties = Party.create([{"name": "Ada"} for _ in range(4)])[::-1]
    for count, offset, limit in product(range(5), range(6), range(6)):
        chosen = parties[:count]
        found = page_of(Party, [("id", "in", chosen)], offset, limit, NEWEST_FIRST)
        assert found == (count, chosen[offset : offset + limit])
