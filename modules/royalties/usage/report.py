"""A usage report, from its arrival until it is ready to be priced."""

from collections.abc import Sequence

from trytond.model import ModelView, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.numbering import Numbered
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.common.values import Domain, Values
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ..common.errors import RoyaltiesError
from ..licensing.tariff import WEIGHINGS
from .intake import steps
from .intake.originals import Content
from .reading.names import FORMATS
from .reading.result import Reading

OPEN = ["draft", "failed"]
WHILE_OPEN = {"readonly": ~Eval("state").in_(OPEN)}


class Report(Numbered, ModelView):
    """What a licensee has told us about the music of one period."""

    __name__ = "royalties.usage.report"
    _letter = "U"
    _free_edits: set[str]

    licensee = fields.Many2One(
        "royalties.licensee", "Licensee", required=True, ondelete="RESTRICT", states=WHILE_OPEN
    )
    start_date = fields.Date("From", required=True, states=WHILE_OPEN)
    end_date = fields.Date("To", required=True, states=WHILE_OPEN)
    country = fields.Many2One(
        "country.country", "Country", required=True, ondelete="RESTRICT", states=WHILE_OPEN
    )
    artist = fields.Many2One(
        "repertoire.artist",
        "Performer",
        states=WHILE_OPEN,
        help="Who played the lines that name no artist.",
    )
    weighing = fields.Selection(WEIGHINGS, "Weighing", required=True, readonly=True)
    arrived = fields.DateTime("Arrived", required=True, readonly=True)
    state = fields.Selection(
        [
            ("draft", "Draft"),
            ("reading", "Being Read"),
            ("failed", "Failed"),
            ("matching", "Being Matched"),
            ("ready", "Ready"),
            ("replaced", "Replaced"),
        ],
        "State",
        required=True,
        readonly=True,
        sort=False,
    )
    replaces = fields.Many2One(
        "royalties.usage.report",
        "Corrects",
        ondelete="RESTRICT",
        domain=[("licensee", "=", Eval("licensee", -1)), ("id", "!=", Eval("id", -1))],
        states=WHILE_OPEN,
    )
    is_separate = fields.Boolean(
        "Separate",
        states=WHILE_OPEN,
        help="It is about other uses than a similar report for the same period, and replaces none.",
    )
    revenue = fields.Numeric("Revenue", readonly=True, help="As stated, in our currency.")
    rate = fields.Numeric(
        "Rate", readonly=True, help="About what one unit of weight earns. It only sorts the desk."
    )
    set_list = fields.Text(
        "Set List", states=WHILE_OPEN, help='Instead of a file: a line "Artist - Title" for each.'
    )
    files = fields.One2Many("royalties.usage.file", "report", "Files", states=WHILE_OPEN)
    remarks = fields.One2Many("royalties.usage.remark", "report", "Errors and Notes", readonly=True)
    format = fields.Selection([(None, ""), *FORMATS.items()], "Format", readonly=True)
    line_count = fields.Integer("Lines", readonly=True)
    uses = BigInteger("Uses", readonly=True, help="The sum of the lines' counts.")
    milliseconds = BigInteger("Milliseconds", readonly=True)
    first_day = fields.Date("First Day Stated", readonly=True)
    last_day = fields.Date("Last Day Stated", readonly=True)
    origin = fields.Char("Origin", readonly=True, help="Sender, service, territories and period.")
    files_digest = fields.Char("Digest of the Files", readonly=True)
    lines_digest = fields.Char("Digest of the Lines", readonly=True)
    is_specific = fields.Boolean(
        "Specific", readonly=True, help="It states days or money, so it fits no other occasion."
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "DESC")]
        # What clients may still change once a report has been handed in.
        cls._free_edits = set()
        # What they never set.
        cls._results = {"code", "state", "arrived", "revenue", "rate", "remarks", "format", "uses"}
        cls._results |= {"line_count", "milliseconds", "first_day", "last_day", "origin"}
        cls._results |= {"files_digest", "lines_digest", "is_specific"}
        cls._buttons["submit"] = {"invisible": ~Eval("state").in_(OPEN), "depends": ["state"]}
        cls._buttons["assign"] = {"invisible": ~Eval("state").in_(OPEN), "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return "draft"

    @classmethod
    def default_weighing(cls) -> str:
        return "count"

    @classmethod
    def default_arrived(cls) -> object:
        return now()

    @classmethod
    def validate_fields(cls, reports: list["Report"], field_names: set[str] | None) -> None:
        super().validate_fields(reports, field_names)
        if any(report.end_date < report.start_date for report in reports):
            raise RoyaltiesError("report_period", "end_date")

    @classmethod
    def check_modification(
        cls,
        mode: str,
        reports: list["Report"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, reports, values=values, external=external)
        changed = set(values or ())
        if external and mode == "write" and changed & cls._results:
            raise RoyaltiesError("report_result", min(changed & cls._results))
        if mode == "delete" or (external and mode == "write" and changed - cls._free_edits):
            for report in reports:
                report.check_open()

    def check_open(self) -> None:
        if self.state not in OPEN:
            raise RoyaltiesError("report_closed", report=self.code)

    @classmethod
    def create(cls, vlist: list[Values]) -> list["Report"]:
        if Transaction().check_access:
            vlist = [{k: v for k, v in each.items() if k not in cls._results} for each in vlist]
        return super().create(vlist)

    @classmethod
    def copy(cls, reports: list["Report"], default: Values | None = None) -> list["Report"]:
        """A copy is a new draft, without files."""
        fresh = dict.fromkeys(cls._results | {"files", "replaces"})
        fresh |= {"state": "draft", "arrived": now()}
        return super().copy(reports, default=fresh | (default or {}))

    @classmethod
    @without_check_access
    def receive(
        cls, values: Values, files: Sequence[tuple[str, Content]], at_once: bool = False
    ) -> "Report":
        """Keep a report with its files, and have it read: by the queue, or here `at_once`.

        The same files again are refused. What is wrong inside them gives the state `failed`.
        """
        Original = Pool().get("royalties.usage.file")
        with savepoint():
            (report,) = cls.create([values])
            Original.create([{"report": report.id, "name": n, "data": data} for n, data in files])
            cls.hand_in([report], at_once)
        return cls(report.id)

    @classmethod
    @ModelView.button
    def submit(cls, reports: list["Report"]) -> None:
        cls.hand_in(reports)

    @classmethod
    @ModelView.button_action("royalties.wizard_usage_assign")
    def assign(cls, reports: list["Report"]) -> None:
        """Open the wizard."""

    @classmethod
    @without_check_access
    def hand_in(cls, reports: list["Report"], at_once: bool = False) -> None:
        """Have drafts read, or failed reports read again."""
        for report in cls.browse(reports):
            report.check_open()
            steps.accept(report)
            if at_once:
                cls.process([report])
            else:
                cls.__queue__.process([report])

    @classmethod
    @without_check_access
    def process(cls, reports: list["Report"]) -> None:
        """Read, store and match. It is all one transaction, and so safe to repeat."""
        for id_ in map(int, reports):
            if not steps.claim(cls, id_):
                continue
            replaced = steps.take_in(cls(id_))
            if cls(id_).state == "matching":
                cls(id_).match()
                cls.write([cls(id_)], {"state": "ready"})
                cls.on_settled(cls.browse([*map(int, replaced), id_]))

    @classmethod
    def resume(cls) -> None:
        """Queue again what a worker was reading when it died."""
        for report in cls.search([("state", "=", "reading")], order=[("id", "ASC")]):
            cls.__queue__.process([report])

    def reading(self) -> Reading:
        return steps.read_files(self, list(self.files))

    def duplicate_domain(self) -> Domain:
        """Return the reports that this one must not repeat."""
        return [("licensee", "=", self.licensee.id)]

    def predecessor_domain(self) -> Domain:
        """Return the reports that this one may replace without naming them."""
        return [
            ("licensee", "=", self.licensee.id),
            ("start_date", "=", self.start_date),
            ("end_date", "=", self.end_date),
        ]

    def match(self) -> None:
        """Give the items their states. Until then, all are unidentified."""

    @classmethod
    def on_settled(cls, reports: list["Report"]) -> None:
        """These have become ready or replaced, or some of their items have a new state."""
