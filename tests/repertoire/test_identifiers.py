import csv
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from trytond.modules.collecting_society.repertoire.identifiers import IDENTIFIERS, BadIdentifier

CASES = list(
    csv.reader(Path(__file__).with_name("identifiers.csv").read_text("utf-8").splitlines())
)
CAUSES = {
    "too short": "form",
    "check digit": "check_digit",
    "check digits": "check_digit",
    "this is an ISRC": "is_isrc",
    "a placeholder": "placeholder",
    "digits lost by a spreadsheet": "spreadsheet",
}
MORE = [
    ["isrc", "ISRC: de-zz9-26-00001\N{NO-BREAK SPACE}", "DEZZ92600001", ""],
    ["isrc", "IS-RC1-26-00001", "ISRC12600001", ""],
    ["isni", "https://isni.org/isni/000000012345672X", "000000012345672X", ""],
    ["ean", "04000000123453", "4000000123453", ""],
    ["ean", "4,0123E+12", "", "digits lost by a spreadsheet"],
]


@pytest.mark.parametrize(("kind", "typed", "stored", "error"), CASES[1:] + MORE)
def test_identifiers_as_people_type_them(kind, typed, stored, error):
    read, _ = IDENTIFIERS["ipi_name_number" if kind == "ipi" else kind]
    if stored:
        assert read(typed) == stored
    else:
        with pytest.raises(BadIdentifier, match=CAUSES[error]):
            read(typed)


@given(st.sampled_from(sorted(IDENTIFIERS)), st.text(max_size=3), st.integers(0, 20))
def test_a_stored_form_reads_as_itself(name, noise, position):
    read, example = IDENTIFIERS[name]
    try:
        stored = read(example[:position] + noise + example[position:])
    except BadIdentifier:
        assert noise
    else:
        assert stored.isascii() and read(stored) == stored
