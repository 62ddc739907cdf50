"""The web users who may edit and commit an object."""

from trytond.model import Index, Unique, fields

from .part import Part


class Administrator(Part):
    user = fields.Many2One("web.user", "Web User", required=True, ondelete="RESTRICT")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        owner = getattr(table, cls._owners[0])
        unique = Unique(table, owner, table.user)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_repertoire_twice")]
        cls._sql_indexes.add(Index(table, (table.user, Index.Range()), (owner, Index.Range())))


class ArtistAdministrator(Administrator):
    __name__ = "repertoire.artist-web.user"
    _owners = ("artist",)

    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="CASCADE")


class ReleaseAdministrator(Administrator):
    __name__ = "repertoire.release-web.user"
    _owners = ("release",)

    release = fields.Many2One("repertoire.release", "Release", required=True, ondelete="CASCADE")


class CreationAdministrator(Administrator):
    __name__ = "repertoire.creation-web.user"
    _owners = ("creation",)

    creation = fields.Many2One("repertoire.creation", "Creation", required=True, ondelete="CASCADE")
