"""One person is one artist: what was named for them can be joined to an artist of theirs.

It happens only when staff revise the claim. Until then the shares are held under the old code.
"""

from trytond.i18n import gettext
from trytond.pool import Pool

from ...common.errors import WorkflowError
from ...common.values import WebUser
from ..commits.committable import Committable
from ..commits.free_edits import upheld
from .referrers import move_references


def read_target(named: Committable, web_user: WebUser, code: object) -> Committable:
    target = named.visible(web_user, code, "artist")
    if not target.is_administered_by(web_user):
        raise WorkflowError("forbidden", "artist", record=target.display_name)
    if target == named or bool(target.group) != bool(named.group):
        raise WorkflowError("invalid", "artist", "join_kind", value=target.code)
    _check_ready(target)
    return target


def _check_ready(target: Committable) -> None:
    if target.claimed_at:
        raise target.refuse_unchecked("artist")
    if not target.is_committed:
        raise WorkflowError("not_committed", "artist", "commit_first", record=target.rec_name)


def join(named: Committable, target: Committable) -> None:
    named.check_undisputed()
    target.check_undisputed()
    _check_ready(target)
    is_theirs = set(named.administrators) & set(target.administrators)
    if not is_theirs or bool(target.group) != bool(named.group):
        raise WorkflowError("invalid", "artist", "join_overtaken", record=target.rec_name)
    reason = gettext("collecting_society.msg_reason_merged", old=named.code, new=target.code)
    with upheld(reason):
        move_references(named, target, reason)
        Pool().get("repertoire.artist.former_code").note(named, target)
        named.delete([named])
