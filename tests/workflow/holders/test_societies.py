import io

import openpyxl
import pytest
from trytond.modules.collecting_society.workflow.holders.societies import import_list

from tests.support.catalogue import refused

ROWS = [
    ["CISAC Code", "Society name", "Former Name", "Membership status", "Country"],
    [7, "Nordklang", None, "Member", "NORWAY"],
    [35, "Südton", "Ton", "Member", "AUSTRIA"],
    [58, "Twin", None, "Member", "FRANCE"],
    [301, "Twin", None, "No longer in existence", "MALI"],
]


def workbook(rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A title page"])
    sheet = book.create_sheet("Listing")
    for row in rows:
        sheet.append(row)
    book.save(data)
    return data.getvalue()


def test_the_list_adds_and_numbers_societies_once(pool):
    Society = pool.get("repertoire.society")
    (known,) = Society.create([{"code": "ST", "name": "SÜDTON"}])
    assert import_list("list.xlsx", workbook(ROWS)) == (3, 1)
    assert import_list("list.xlsx", workbook(ROWS)) == (0, 0)
    assert (known.cisac_number, Society.named("35"), Society.named("058").code) == (
        "035",
        known,
        "Twin 058",
    )
    assert Society.named("301") is None
    assert import_list("list.tsv", b"Society Code\tCode\nDP\t0\nWest\t12\n") == (1, 0)
    with refused("invalid:cisac_number"):
        Society.write([known], {"cisac_number": "GEMA"})


@pytest.mark.parametrize(
    ("data", "naming"),
    [
        (b"\0\1\2", "no list"),
        (b"Title,Artist\nRain,Ada\n", "no list"),
        (b"CISAC Code,Society name\n1,One\nx,Two\n1,Three\n4,\n", "3, 4, 5"),
    ],
)
def test_a_bad_list_imports_nothing(pool, data, naming):
    with refused("invalid:data", naming):
        import_list("list.csv", data)
    assert len(pool.get("repertoire.society").search([])) == 1
