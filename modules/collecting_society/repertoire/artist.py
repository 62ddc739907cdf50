from trytond.model import Unique, fields
from trytond.pyson import Eval

from .facts import Facts
from .part import Part
from .registered import Reference, Registered


class Artist(Registered):
    __name__ = "repertoire.artist"
    _letter = "A"
    _name_field = "name"
    _identifiers = ("isni", "ipi_name_number")

    name = fields.Char("Name", required=True)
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
    ipi_name_number = fields.Char(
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
    def default_group(cls) -> bool:
        return False

    def facts(self) -> Facts:
        return {
            "name": self.name,
            "group": bool(self.group),
            "members": [Reference.to(member) for member in sorted(self.members, key=int)],
            "isni": self.isni,
            "ipi_name_number": self.ipi_name_number,
            "party": self.party.id if self.party else None,
        }

    def check_whole(self) -> None:
        super().check_whole()
        if self.members and (not self.group or any(member.group for member in self.members)):
            raise self.refuse("invalid", "members", "members")
        if self.group and self.groups:
            raise self.refuse("invalid", "group", "members")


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
