from trytond.model import fields


class BigInteger(fields.Integer):
    """For sizes and offsets: Tryton's Integer has 32 bits on PostgreSQL."""

    _sql_type = "BIGINT"
