from trytond.model import fields
from trytond.pool import PoolMeta


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    uploader = fields.Many2One("web.user", "Uploader", readonly=True, ondelete="RESTRICT")
