"""The fields that make a group of duplicates, and merging one."""

from trytond.i18n import gettext
from trytond.model import fields

from ...common.errors import WorkflowError
from ..commits.committable import Committable
from ..commits.free_edits import upheld
from .exposure import expose


def duplicate_of(model: str) -> fields.Many2One:
    return fields.Many2One(
        model, "Duplicate Of", ondelete="SET NULL", help="The first of its group of duplicates."
    )


def duplicates(model: str) -> fields.Function:
    return fields.Function(fields.Many2Many(model, None, None, "Duplicates"), "get_duplicates")


def merge_group(kept: Committable) -> None:
    """Put this object in place of the unclaimed ones of its group."""
    kept.touch([kept.id, *kept.get_duplicates()])
    others = kept.browse(kept.get_duplicates())
    if not kept.is_committed:
        raise WorkflowError("not_committed", None, "merge_uncommitted", record=kept.rec_name)
    if not (unclaimed := [each for each in others if not each.administrators]):
        raise WorkflowError("no_duplicates", record=kept.rec_name)
    kept.lead_group(others)
    for duplicate in unclaimed:
        duplicate.check_undisputed()
        if getattr(duplicate, "rights", None) or getattr(duplicate, "contents", None):
            raise WorkflowError("in_use", None, "merge_loses", record=duplicate.code)
        reason = gettext("collecting_society.msg_reason_merged", old=duplicate.code, new=kept.code)
        with upheld(reason):
            kept.absorb(duplicate, reason)
            kept.delete([duplicate])
    expose([kept])
