import hashlib
import re

from trytond.model import Index, Unique, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.pyson import Eval

from ..common import pictures
from ..common.errors import RepertoireError
from ..common.values import Values
from .facts import Facts
from .part import Part
from .registered import Reference, Registered

# Other schemes could run a script on a portal, and a login before the host could disguise it.
WEBSITE = re.compile(
    r"""(?P<scheme>https?://)?[\w-]+(\.[\w-]+)+(:[0-9]{1,5})?([/?#][^\s<>"\\]*)?""", re.IGNORECASE
)


class Artist(Registered):
    __name__ = "repertoire.artist"
    _letter = "A"
    _name_field = "name"
    _identifiers = ("isni", "ipi_name_number")
    _other_names_field = "other_names"

    name = fields.Char("Name", required=True)
    other_names = fields.Text("Other Names", help="One in each line.")
    description = fields.Text("Description")
    website = fields.Char("Website")
    picture = fields.Binary("Picture", help="JPEG, PNG or WebP. Only its pixels are kept.")
    picture_hash = fields.Char("Hash of the Picture", readonly=True)
    group = fields.Boolean("Group", help="A band or an ensemble, not one person.")
    members = fields.Many2Many(
        "repertoire.artist.member",
        "group",
        "member",
        "Members",
        states={"invisible": ~Eval("group")},
    )
    groups = fields.Many2Many(
        "repertoire.artist.member",
        "member",
        "group",
        "Member Of",
        readonly=True,
        states={"invisible": Eval("group", False)},
    )
    party = fields.Many2One(
        "party.party", "Party", ondelete="RESTRICT", help="The person or company behind the name."
    )
    isni = fields.Char("ISNI", help="International Standard Name Identifier: 16 characters.")
    ipi_name_number = IndexedChar(
        "IPI Name Number",
        help="The number by which collecting societies know this name: up to 11 digits.",
    )
    administrators = fields.Many2Many(
        "repertoire.artist-web.user",
        "artist",
        "user",
        "Administrators",
        help="The web users who may edit it.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields.add("picture_hash")

    @classmethod
    def default_group(cls) -> bool:
        return False

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        values = super().clean(values, record)
        if typed := values.get("website"):
            if not (match := WEBSITE.fullmatch(typed)):
                raise cls.refuse_value("invalid", "website", "website", record, value=typed)
            values["website"] = typed if match["scheme"] else f"https://{typed}"
        return values

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if "picture" in values:
            picture = _redrawn(values["picture"]) if values["picture"] else None
            values["picture"] = picture
            values["picture_hash"] = picture and hashlib.sha256(picture).hexdigest()
        return values

    def facts(self) -> Facts:
        return {
            "name": self.name,
            "other_names": self.alternative_names,
            "group": bool(self.group),
            "members": [Reference.to(member) for member in sorted(self.members, key=int)],
            "isni": self.isni,
            "ipi_name_number": self.ipi_name_number,
            "description": self.description,
            "website": self.website,
            "picture": self.picture_hash,
            "party": self.party.id if self.party else None,
        }

    def check_whole(self) -> None:
        super().check_whole()
        if self.members and (not self.group or any(member.group for member in self.members)):
            raise self.refuse("invalid", "members", "members")
        if self.group and self.groups:
            raise self.refuse("invalid", "group", "members")


def _redrawn(data: bytes) -> bytes:
    try:
        return pictures.redrawn(data)
    except pictures.PictureTooLarge:
        limits = {"size": pictures.MAX_BYTES // 1024**2, "pixels": pictures.MAX_PIXELS // 10**6}
        raise RepertoireError("too_long", "picture", "picture_size", **limits) from None
    except pictures.BadPicture:
        raise RepertoireError("invalid", "picture", "picture") from None


class Member(Part):
    __name__ = "repertoire.artist.member"
    _owners = ("group",)

    group = fields.Many2One("repertoire.artist", "Group", required=True, ondelete="CASCADE")
    member = fields.Many2One("repertoire.artist", "Member", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.group, table.member)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_repertoire_twice")]
        cls._sql_indexes.add(Index(table, (table.member, Index.Range())))
