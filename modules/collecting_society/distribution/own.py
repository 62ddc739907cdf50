"""Shows a holder what a basis would give them, and why it would hold it."""

from trytond.pool import Pool
from trytond.transaction import without_check_access

from ..common.entered import require_validated
from ..common.errors import WorkflowError, quoted
from ..common.values import Answer, Entered, WebUser
from ..repertoire.territory import WORLD, find_area, places_in
from ..workflow.editing.reader import Reader
from ..workflow.holders.own_shares import holders_in
from .allocation import LEFT_OUT, Terms
from .survey import Survey

KEYS = ("category", "territory", "day")
SHOWN = ("contribution", "holder", "holder_name", "role", "society", "work", "status", "reason")


@without_check_access
def own_lines(web_user: WebUser, code: object, use: Entered) -> list[Answer]:
    """Without a category all are shown, without a territory the world, and without a day today."""
    require_validated(web_user)
    pool = Pool()
    creation = pool.get("repertoire.creation").by_code(code)
    if not (own := creation and {holder.code for holder in holders_in(creation, web_user)}):
        raise WorkflowError("not_found", "code", value=quoted(code))
    reader = Reader(type(creation), web_user, None, creation.public_name)
    if not isinstance(use, dict):
        raise WorkflowError("invalid", "use", "not_a_dict")
    for key in use.keys() - KEYS:
        raise WorkflowError("unknown_field", quoted(key))
    if not (area := find_area(use.get("territory") or WORLD)):
        raise WorkflowError("invalid", "territory", "unknown_area", value=quoted(use["territory"]))
    day = reader.day(use.get("day"), "day") or pool.get("ir.date").today()
    category = reader.term("tariff_category", use.get("category"), "category")
    society, places = pool.get("repertoire.society").own().code, tuple(places_in(area))
    survey, found = Survey(Terms(day, day, "", society, places)), []
    (source,) = survey.load([creation.code])
    for each in [category] if category else pool.get("repertoire.tariff_category").search([]):
        survey.allocator.terms = Terms(day, day, each.code, society, places)
        found += [
            {"category": each.code, "countries": line["countries"] and line["countries"].split()}
            | {name: line.get(name) for name in SHOWN}
            | {"share": f"{line['share'].normalize():f}" if "share" in line else None}
            for line in survey.lines(source)
            if line["status"] == LEFT_OUT or line["holder"] in own
        ]
    return found
