import json
import re
import unicodedata
from email.message import EmailMessage

from trytond import config
from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.sendmail import send_message_transactional

from .exceptions import ArchivingError
from .fixed import refuse_change
from .language import in_language_of
from .mail import connect_after_commit
from .values import Values


class Storehouse(ModelSQL, ModelView):
    """A physical place that keeps a copy of the archive."""

    __name__ = "archiving.storehouse"
    _rec_name = "code"

    code = fields.Char(
        "Code", required=True, help="Names the storehouse in target files and on stickers."
    )
    admin = fields.Many2One(
        "res.user", "Administrator", required=True, ondelete="RESTRICT", help="Is told of faults."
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

    @classmethod
    def with_code(cls, code: str) -> "Storehouse":
        found = cls.search([("code", "=", unicodedata.normalize("NFC", code))])
        if not found:
            raise ArchivingError(gettext("archiving.msg_storehouse_missing", code=code))
        return found[0]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if values.get("code"):
            values["code"] = unicodedata.normalize("NFC", values["code"])
        return values

    @classmethod
    def validate_fields(cls, storehouses: list["Storehouse"], field_names: set[str]) -> None:
        super().validate_fields(storehouses, field_names)
        for storehouse in storehouses:
            if not re.fullmatch(r"\w{1,16}", storehouse.code):
                raise ArchivingError(
                    gettext("archiving.msg_storehouse_code_form", code=storehouse.code)
                )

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

    def tell_admin(
        self, message: str, text: str, records: list[ModelSQL], **values: object
    ) -> None:
        """Send a notification that leads to the records, and a mail if there is an address."""
        with in_language_of(self.admin):
            subject = gettext(message, **values)
        notification = {"user": self.admin.id, "label": subject, "icon": "tryton-warning"}
        notification["description"] = text.partition("\n")[0]
        notification["model"] = records[0].__name__
        notification["records"] = json.dumps([record.id for record in records])
        Pool().get("res.notification").create([notification])
        if self.admin.email:
            mail = EmailMessage()
            mail["From"] = config.get("email", "from", default=None) or self.admin.email
            mail["To"] = self.admin.email
            mail["Subject"] = " ".join(subject.split())
            mail["Auto-Submitted"] = "auto-generated"
            mail.set_content(f"{subject}\n\n{text}")
            connect_after_commit()
            send_message_transactional(mail)
