"""What our own records mean in CWR: the rights, their keys, and the partners."""

from fractions import Fraction

from trytond.model import fields
from trytond.modules.collecting_society.ingest.deposits.whole_shares import DEFAULT_KEY, Key
from trytond.pool import Pool, PoolMeta

from . import settings
from .layouts import RIGHTS


class Society(metaclass=PoolMeta):
    __name__ = "repertoire.society"

    cwr_version = fields.Selection(
        [("2.1", "2.1"), ("2.2", "2.2")],
        "CWR Version",
        required=True,
        help="In which we send it our works.",
    )
    takes_only_ascii = fields.Boolean(
        "Only ASCII", help="It gets no titles and names in other scripts."
    )
    exchange_user = fields.Many2One(
        "web.user",
        "Sends Acknowledgements As",
        ondelete="SET NULL",
        help="The web user whose deposits may answer what we have sent it.",
    )

    @classmethod
    def default_cwr_version(cls) -> str:
        return "2.1"

    @classmethod
    def default_takes_only_ascii(cls) -> bool:
        return False


def categories() -> dict[str, list[str]]:
    """Return the codes of each right's tariff categories. Performing has all that are left."""
    every = [
        x.code for x in Pool().get("repertoire.tariff_category").search([], order=[("id", "ASC")])
    ]
    mechanical = [x for x in every if x in settings.words("mechanical_categories")]
    left = [x for x in every if x not in mechanical]
    synchronised = [x for x in left if x in settings.words("synchronisation_categories")]
    performing = [x for x in left if x not in synchronised]
    return dict(zip(RIGHTS, (performing, mechanical, synchronised), strict=True))


def keys() -> dict[str, Key]:
    """Return for each right the key that today's plan has for its first category."""
    pool = Pool()
    plans = pool.get("royalties.plan").search(
        [("start_date", "<=", pool.get("ir.date").today())], limit=1
    )
    rules = {rule.category and rule.category.code: rule for plan in plans for rule in plan.rules}
    found = dict.fromkeys(RIGHTS, DEFAULT_KEY)
    for right, codes in categories().items():
        rule = rules.get(next(iter(codes), None)) or rules.get(None)
        shares = {row.contribution: Fraction(row.share) for row in (rule.key if rule else ())}
        if (music := shares.get("composition")) and (text := shares.get("lyrics")):
            found[right] = Key(100 * music / (music + text), 100 * text / (music + text))
    return found
