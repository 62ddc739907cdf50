"""Where each version has the fields that we read or write. Columns count from 1."""

from functools import cache
from typing import NamedTuple

RIGHTS = ("pr", "mr", "sr")
WORK_TYPES = ("NWR", "REV", "WRK")
TRANSACTION_TYPES = (*WORK_TYPES, "ACK", "ISW", "EXC", "AGR", "DRW", "ISR", "ISA", "LIC", "COP")
CONTROL_TYPES = ("HDR", "GRH", "GRT", "TRL")
# Only these may hold more than ASCII.
NATIVE_TYPES = ("NAT", "NWN", "NPN", "NPR", "NET", "NCT", "NVT", "NOW", "NOT", "NRC", "NPA")

# By record types, the length and each field with its column and size. A number ends in #.
_V21 = {
    "HDR": "101 sender_type 4 2 sender# 6 9 name 15 45 standard 60 5 day 65 8 time 73 6"
    " sent 79 8 charset 87 15",
    "GRH": "28 type 4 3 group# 7 5 version 12 5 batch# 17 10",
    "GRT": "37 group# 4 5 transactions# 9 8 records# 17 8 money# 28 10",
    "TRL": "24 groups# 4 5 transactions# 9 8 records# 17 8",
    "ACK": "159 day 20 8 time 28 6 group# 34 5 transaction# 39 8 type 47 3 title 50 60"
    " number 110 20 recipient_number 130 20 processed 150 8 status 158 2",
    "MSG": "185 level 20 1 original# 21 8 record 29 3 rule 32 4 text 36 150",
    "NWR REV ISW EXC": "260 title 20 60 language 80 2 number 82 14 iswc 96 11 copyright# 107 8"
    " category 127 3 duration# 130 6 recorded 136 1 text_music 137 3 version 143 3"
    " arrangement 149 3 adaptation 152 3 grand_rights 197 1 components# 198 3 printed# 201 8",
    "SPU OPU": "183 chain# 20 2 party 22 9 name 31 45 unknown 76 1 role 77 2 ipi 88 11"
    " pr_society 113 3 pr# 116 5 mr_society 121 3 mr# 124 5 sr_society 129 3 sr# 132 5"
    " refusal 138 1",
    "NPN": "512 chain# 20 2 party 22 9 name 31 480",
    "SPT OPT": "58 party 20 9 pr# 35 5 mr# 40 5 sr# 45 5 inclusion 50 1 territory# 51 4"
    " change 55 1 order# 56 3",
    "SWR OWR": "180 party 20 9 name 29 45 first 74 30 unknown 104 1 role 105 2 ipi 116 11"
    " pr_society 127 3 pr# 130 5 mr_society 135 3 mr# 138 5 sr_society 143 3 sr# 146 5"
    " refusal 152 1",
    "NWN": "350 party 20 9 name 29 160 first 189 160",
    "SWT OWT": "52 party 20 9 pr# 29 5 mr# 34 5 sr# 39 5 inclusion 44 1 territory# 45 4"
    " change 49 1 order# 50 3",
    "PWR": "110 publisher 20 9 name 29 45 party 102 9",
    "ALT": "83 title 20 60 type 80 2",
    "NAT": "663 title 20 640 type 660 2",
    "VER": "364 title 20 60 iswc 80 11",
    "PER": "118 name 20 45 first 65 30",
    "NPR": "370 name 20 160 first 180 160",
    "REC": "266 released# 20 8 duration# 88 6 isrc 250 12",
    "XRF": "38 society 20 3 number 23 14 type 37 1 valid 38 1",
}
# What a later version adds or moves.
_V22 = {
    "HDR": "167 version 102 3 revision# 105 3 software 108 30 software_version 138 30",
    "PWR": "112 chain# 111 2",
    "REC": "540 title 267 60 artist 387 60 validity 507 20",
}
_V30 = {
    "HDR": "195 sender_type 4 2 code 6 4 name 10 45 sender 55 11 day 66 8 time 74 6 sent 80 8"
    " charset 88 15 version 103 3 revision# 106 3 software 109 30 file 169 27",
    "GRH": "26 type 4 3 group# 7 5 version 12 5 batch# 17 10",
    "GRT": "24 group# 4 5 transactions# 9 8 records# 17 8",
    "ACK": "206 day 20 8 time 28 6 group# 34 5 transaction# 39 8 type 47 3 title 50 60"
    " number 110 20 recipient_number 130 20 processed 170 8 status 178 2 file 180 27",
    "WRK EXC": "218 title 20 60 language 80 2 number 82 14 iswc 96 11 duration# 130 6"
    " version 143 3",
    "SPU OPU": "103 chain# 20 2 party 22 9 name 31 45 unknown 76 1 role 77 2 ipi 79 11",
    "NPN": "516 chain# 20 2 party 22 9 name 31 480",
    "SPT OPT": "99 party 23 9 pr# 32 5 mr# 37 5 sr# 42 5 inclusion 47 1 territory# 48 4"
    " pr_society 52 4",
    "SWR OWR": "134 party 20 9 name 29 45 first 74 30 unknown 104 1 role 105 2 ipi 107 11",
    "NWN": "354 party 20 9 name 29 160 first 189 160",
    "SWT OWT": "67 party 23 9 pr# 32 5 mr# 37 5 sr# 42 5 inclusion 47 1 territory# 48 4"
    " pr_society 52 4",
    "PWR": "73 chain# 20 2 publisher 22 9 party 31 9",
    "NAT": "667 title 20 640 type 660 2",
    "PER": "126 name 20 45 first 65 30",
    "NPR": "377 name 20 160 first 180 160",
    "REC": "346 duration# 28 6 isrc 34 12 title 46 60 artist 166 60",
    "XRF": "39 society 20 4 number 24 14 type 38 1 valid 39 1",
}
_V31 = {
    "GRH": "21 type 4 3 group# 7 5 batch# 12 10",
    "SPU OPU": "105 chain# 20 2 party 22 11 name 33 45 unknown 78 1 role 79 2 ipi 81 11",
    "NPN": "518 chain# 20 2 party 22 11 name 33 480",
    "SPT OPT": "101 party 23 11 pr# 34 5 mr# 39 5 sr# 44 5 inclusion 49 1 territory# 50 4"
    " pr_society 54 4",
    "SWR OWR": "136 party 20 11 name 31 45 first 76 30 unknown 106 1 role 107 2 ipi 109 11",
    "NWN": "356 party 20 11 name 31 160 first 191 160",
    "SWT OWT": "69 party 23 11 pr# 34 5 mr# 39 5 sr# 44 5 inclusion 49 1 territory# 50 4"
    " pr_society 54 4",
    "PWR": "75 chain# 20 2 publisher 22 11",
    "REC": "327 duration# 28 6 isrc 34 12 title 46 60 artist 166 60",
}
VERSIONS = {"2.1": [_V21], "2.2": [_V21, _V22], "3.0": [_V21, _V30], "3.1": [_V21, _V30, _V31]}
# They are valid, and say nothing that we keep.
PASSED_OVER = {"EWT", "ORN", "INS", "IND", "COM", "ARI", "OWK", "MAN", *NATIVE_TYPES}
_LABELS = {
    "number": "Work Number",
    "party": "Interested Party Number",
    "publisher": "Publisher IP Number",
    "first": "First Name",
    "ipi": "IPI Name Number",
    "iswc": "ISWC",
    "isrc": "ISRC",
    "inclusion": "Inclusion/Exclusion Indicator",
    "territory": "TIS Code",
    "transactions": "Transaction Count",
    "records": "Record Count",
    "groups": "Group Count",
    **{right: f"{right.upper()} Share" for right in RIGHTS},
    **{f"{right}_society": f"{right.upper()} Society" for right in RIGHTS},
}


class Field(NamedTuple):
    columns: slice
    is_number: bool


class Layout(NamedTuple):
    length: int
    fields: dict[str, Field]

    def line(self, kind: str, /, **values: object) -> str:
        """Return a whole record, without sequence numbers. A value that is too long is a fault."""
        line = kind
        for name, (columns, is_number) in self.fields.items():
            size, value = columns.stop - columns.start, values.get(name)
            text = f"{value or 0}".zfill(size) if is_number else f"{value or ''}"
            if len(text) > size:
                raise ValueError(f"{kind} {name} has no room for {text!r}.")
            line = line.ljust(columns.start) + text
        return line.ljust(self.length)


@cache
def layouts(version: str) -> dict[str, Layout]:
    found: dict[str, Layout] = {}
    for table in VERSIONS[version]:
        for kinds, text in table.items():
            length, *words = text.split()
            fields = {
                name.rstrip("#"): Field(slice(int(at) - 1, int(at) - 1 + int(size)), "#" in name)
                for name, at, size in zip(words[::3], words[1::3], words[2::3], strict=True)
            }
            for kind in kinds.split():
                found[kind] = Layout(
                    int(length), found[kind].fields | fields if table is _V22 else fields
                )
    return found


def label(field: str) -> str:
    return _LABELS.get(field) or field.replace("_", " ").title()
