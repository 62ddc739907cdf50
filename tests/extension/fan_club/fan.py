from trytond.model import ModelSQL, fields


class Fan(ModelSQL):
    __name__ = "fan_club.fan"

    name = fields.Char("Name", required=True)
    email = fields.Char("Email")
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="CASCADE")
