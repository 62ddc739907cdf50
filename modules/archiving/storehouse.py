import json
import re
import unicodedata
from collections.abc import Sequence
from email.message import EmailMessage

from trytond import config
from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.sendmail import send_message_transactional
from trytond.transaction import Transaction, check_access, without_check_access

from .exceptions import ArchivingError
from .fixed import refuse_change
from .language import in_language_of
from .mail import connect_after_commit
from .searchers import in_any_of
from .values import Clause, Domain, Values


class Storehouse(ModelSQL, ModelView):
    """A physical place that keeps a copy of the archive."""

    __name__ = "archiving.storehouse"
    _rec_name = "code"

    code = fields.Char(
        "Code", required=True, help="Names the storehouse in target files and on stickers."
    )
    former_codes = fields.Char(
        "Former Codes",
        help="Target files and stickers may go on using these. Separate them by spaces.",
    )
    admin = fields.Many2One(
        "res.user",
        "Administrator",
        required=True,
        ondelete="RESTRICT",
        help="Is told of faults. If this user may not open them, Storehouse Staff are told too.",
    )
    description = fields.Text("Description")
    test_interval = fields.Integer(
        "Months Between Tests",
        required=True,
        domain=[("test_interval", ">=", 1), ("test_interval", "<=", 120)],
    )
    harddisks = fields.One2Many("archiving.harddisk", "storehouse", "Harddisks", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("code_unique", Unique(table, table.code), "archiving.msg_storehouse_code_unique"),
        ]
        cls._order.insert(0, ("code", "ASC"))

    @classmethod
    def default_test_interval(cls) -> int:
        return 6

    @property
    def codes(self) -> list[str]:
        """The present code, then the former ones: target files and markers lie on other hosts."""
        return list(dict.fromkeys([self.code, *(self.former_codes or "").split()]))

    @classmethod
    def by_code(cls) -> dict[str, "Storehouse"]:
        return {code: storehouse for storehouse in cls.search([]) for code in storehouse.codes}

    @classmethod
    def with_code(cls, code: str) -> "Storehouse":
        if found := cls.by_code().get(unicodedata.normalize("NFC", code)):
            return found
        raise ArchivingError(gettext("archiving.msg_storehouse_missing", code=code))

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        _, operator, text = clause[:3]
        if operator != "ilike":
            return in_any_of(["code"], clause)
        text = unicodedata.normalize("NFC", text)
        # A PostgreSQL with the locale C knows the capitals of ASCII only.
        typed = [[name, operator, each] for each in (text, text.upper())]
        return ["OR", *(in_any_of(["code", "former_codes"], each) for each in typed)]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        for name in filter(values.get, ("code", "former_codes")):
            values[name] = unicodedata.normalize("NFC", values[name])
        return values

    @classmethod
    def write(cls, *arguments: list[ModelSQL] | Values) -> None:
        storehouses = [each for some in arguments[::2] for each in cls.browse(some)]
        before = {each.id: each.code for each in storehouses}
        super().write(*arguments)
        for storehouse in cls.browse(list(before)):
            if (former := before[storehouse.id]) != storehouse.code:
                kept = dict.fromkeys([former, *storehouse.codes[1:]])
                super().write([storehouse], {"former_codes": " ".join(kept)})

    @classmethod
    def copy(
        cls, storehouses: list["Storehouse"], default: Values | None = None
    ) -> list["Storehouse"]:
        return super().copy(storehouses, {"former_codes": None, **(default or {})})

    @classmethod
    def validate_fields(cls, storehouses: list["Storehouse"], field_names: set[str]) -> None:
        super().validate_fields(storehouses, field_names)
        for storehouse in storehouses:
            for code in storehouse.codes:
                if not re.fullmatch(r"\w{1,16}", code):
                    raise ArchivingError(gettext("archiving.msg_storehouse_code_form", code=code))
            for other in cls.search([("id", "!=", storehouse.id)]):
                if shared := set(storehouse.codes) & set(other.codes):
                    values = {"code": min(shared), "other": other.code}
                    raise ArchivingError(gettext("archiving.msg_storehouse_code_taken", **values))

    @classmethod
    def check_modification(
        cls,
        mode: str,
        storehouses: list["Storehouse"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, storehouses, values=values, external=external)
        in_use = [each for each in storehouses if any(disk.closed for disk in each.harddisks)]
        refuse_change(in_use, values, ["code"], "msg_storehouse_code_fixed")

    @classmethod
    def on_modification(
        cls, mode: str, storehouses: list["Storehouse"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, storehouses, field_names=field_names)
        if mode == "write" and "test_interval" in (field_names or ()):
            disks = [disk for storehouse in storehouses for disk in storehouse.harddisks]
            Pool().get("archiving.harddisk").follow_tests(disks)

    @without_check_access
    def tell_admin(
        self, message: str, text: str, records: Sequence[ModelSQL], **values: object
    ) -> None:
        """Tell the administrator and, if that user cannot open the records, all who can."""
        if _may_open(self.admin):
            _tell(self.admin, message, text, records, values)
            return
        for user in filter(_may_open, Pool().get("res.user").search([])):
            _tell(user, message, text, records, values)
        if self.admin.active:
            with in_language_of(self.admin):
                remedy = gettext("archiving.msg_admin_lacks_group")
            _tell(self.admin, message, f"{text}\n\n{remedy}".strip(), [], values)


def _may_open(user: ModelSQL) -> bool:
    if not user.active:
        return False
    with Transaction().set_user(user.id), check_access():
        return Pool().get("ir.model.access").check("archiving.harddisk", raise_exception=False)


def _tell(
    user: ModelSQL, message: str, text: str, records: Sequence[ModelSQL], values: Values
) -> None:
    """Send a notification that leads to the records, and a mail if there is an address."""
    with in_language_of(user):
        subject = gettext(message, **values)
    notification = {"user": user.id, "label": subject, "icon": "tryton-warning"}
    notification["description"] = text.partition("\n")[0]
    if records:
        notification["model"] = records[0].__name__
        notification["records"] = json.dumps([record.id for record in records])
    Pool().get("res.notification").create([notification])
    if user.email:
        mail = EmailMessage()
        mail["From"] = config.get("email", "from", default=None) or user.email
        mail["To"] = user.email
        mail["Subject"] = " ".join(subject.split())
        mail["Auto-Submitted"] = "auto-generated"
        mail.set_content(f"{subject}\n\n{text}")
        connect_after_commit()
        send_message_transactional(mail)
