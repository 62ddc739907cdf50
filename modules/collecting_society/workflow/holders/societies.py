"""Staff import CISAC's list of societies, which we may not ship."""

from trytond.i18n import gettext
from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.transaction import check_access, inactive_records
from trytond.wizard import Button, StateView, Wizard

from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...common.tables.cells import Column, without_decimals
from ...common.tables.layout import Layout
from ...common.tables.problems import Limits, Report, Unreadable
from ...common.tables.reader import TableReader
from ...common.text import fold
from ...common.values import Values
from ...repertoire.vocabulary import cisac_number

LIMITS = Limits(rows=10_000, table=8 * 1024**2)
GONE = "no longer in existence"


def _number(text: str) -> str | None:
    """Lists have 0 for the public domain, which is no society."""
    number = cisac_number(without_decimals(text))
    if not number and text.strip("0"):
        raise Unreadable("cisac_number")
    return number


LAYOUT = Layout(
    {
        "number": Column(
            "CISACCode CISACNumber CISACNo CISAC Nummer", _number, second_choices="Code"
        ),
        "name": Column(
            "SocietyName Society Gesellschaft", is_name=True, second_choices="SocietyCode"
        ),
        "status": Column("MembershipStatus"),
    },
    ("number", "name"),
)


def read_list(name: str, data: bytes) -> dict[str, Values]:
    """Return the name and the status of each society, by its number."""
    report = Report()
    found: dict[str, Values] = {}
    reader = TableReader(LAYOUT, LIMITS, report)
    try:
        has_header = reader.read(name, data)
    except Unreadable:
        has_header = False
    if not (has_header and reader.lines):
        limits = {"rows": LIMITS.rows, "size": LIMITS.table // 1024**2}
        raise WorkflowError("invalid", "data", "societies_table", **limits)
    faulty = [problem.place.row for problem in report.errors]
    for line in reader.lines:
        values = line.values
        if not values.keys() >= {"number", "name"} or (
            values["number"]
            and found.setdefault(values["number"], values)["name"] != values["name"]
        ):
            faulty.append(line.place.row)
    if faulty:
        rows = quoted(", ".join(map(str, sorted(set(faulty)))))
        raise WorkflowError("invalid", "data", "societies_rows", rows=rows)
    return found


@inactive_records
def import_list(name: str, data: bytes) -> tuple[int, int]:
    """Return how many societies are new, and how many that we had got their number."""
    Society = Pool().get("repertoire.society")
    known = Society.search([])
    taken = {fold(each.code) for each in known}
    unnumbered = {
        fold(x): each for each in known if not each.cisac_number for x in (each.name, each.code)
    }
    listed = read_list(name, data)
    names = [fold(values["name"]) for values in listed.values()]
    new, numbered = [], 0
    with savepoint():
        for number in sorted(listed.keys() - {each.cisac_number for each in known}):
            name, status = listed[number]["name"], listed[number].get("status", "")
            # Two societies may have one name. Then nothing says which of them ours is.
            is_unique = names.count(fold(name)) == 1
            if is_unique and (society := unnumbered.get(fold(name))) and not society.cisac_number:
                Society.write([society], {"cisac_number": number})
                numbered += 1
                continue
            code = name if is_unique and fold(name) not in taken else f"{name} {number}"
            values = {"code": code, "name": name if is_unique else code, "cisac_number": number}
            new.append(values | {"active": fold(status) != GONE})
        Society.create(new)
    return len(new), numbered


class ImportStart(ModelView):
    __name__ = "repertoire.society.import.start"

    data = fields.Binary(
        "Table",
        required=True,
        filename="name",
        help="The list of society codes, as CISAC publishes it. XLSX, ODS or CSV.",
    )
    name = fields.Char("File Name")


class ImportResult(ModelView):
    __name__ = "repertoire.society.import.result"

    report = fields.Text("Report", readonly=True)


class Import(Wizard):
    __name__ = "repertoire.society.import"

    start = StateView(
        "repertoire.society.import.start",
        "collecting_society.society_import_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Import", "result", "tryton-ok", default=True),
        ],
    )
    result = StateView(
        "repertoire.society.import.result",
        "collecting_society.society_import_result_view_form",
        [Button("Close", "end", "tryton-close", default=True)],
    )

    def default_result(self, names: list[str]) -> Values:
        with check_access():
            new, numbered = import_list(self.start.name or "", bytes(self.start.data))
        return {
            "report": gettext(
                "collecting_society.msg_societies_imported", new=new, numbered=numbered
            )
        }
