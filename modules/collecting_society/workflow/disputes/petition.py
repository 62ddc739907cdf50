"""Who may ask for which change, and the edit that their request means."""

from ...common.errors import WorkflowError, quoted
from ...common.numbering import typed_code
from ...common.values import Entered, WebUser
from ...repertoire.registered import Registered
from ..claims.claim import Claimable
from ..commits.protection import holders_of
from ..editing.reader import MAX_ITEMS

# The list in which an object names what may be somebody else's.
LISTS = {"repertoire.artist": "members", "repertoire.release": "tracks"}


def check_owner(record: Claimable, web_user: WebUser) -> None:
    """What was rejected or claimed still has holders, whom only a dispute can take from."""
    if not record.may_be_disputed_by(web_user):
        raise WorkflowError("forbidden", "object", "no_standing", record=record.display_name)
    has_holders = not getattr(record, "forfeited", False) and holders_of(record)
    if not (record.is_committed or has_holders):
        raise WorkflowError("not_committed", "object", "no_commit", record=record.display_name)


def check_standing(record: Claimable, web_user: WebUser) -> None:
    name = record.public_name
    if record.may_be_disputed_by(web_user):
        check_owner(record, web_user)
    elif not (represented(record, web_user) or _listed(record, web_user)):
        raise WorkflowError("forbidden", "object", "no_share", record=name)
    elif not record.is_committed:
        raise WorkflowError("not_committed", "object", "no_commit", record=name)


def represented(record: Registered, web_user: WebUser) -> set[str]:
    """Return the codes of the object's holders for whom this web user speaks."""
    return {holder.code for holder in holders_of(record) if holder.is_represented_by(web_user)}


def _listed(record: Registered, web_user: WebUser) -> set[str]:
    """Return the codes of the web user's own members of a group, or tracks of a release."""
    members = [x for x in getattr(record, "members", ()) if x.is_represented_by(web_user)]
    songs = [track.creation for track in getattr(record, "tracks", ())]
    own = [x for x in songs if x.is_administered_by(web_user) and not x.claimed_at]
    return {each.code for each in (*members, *own)}


def as_edit(record: Claimable, web_user: WebUser, changes: Entered) -> Entered:
    """Return the values for `apply`, with `own_rights` and `without` worked into their lists."""
    check_standing(record, web_user)
    if not record.may_be_disputed_by(web_user):
        _check_keys(record, web_user, changes)
    edit, listing = dict(changes), LISTS.get(record.__name__)
    for key, field in (("own_rights", "rights"), ("without", listing)):
        if key in edit and field in edit:
            raise WorkflowError("invalid", key, "either_key", other=field)
    if "own_rights" in edit and "rights" in record._web_lists:
        edit["rights"] = _with_own_rights(record, web_user, edit.pop("own_rights"))
    if "without" in edit and listing:
        edit[listing] = _without(record, web_user, listing, edit.pop("without"))
    return edit


def _check_keys(record: Claimable, web_user: WebUser, changes: Entered) -> None:
    allowed = ["without", LISTS[record.__name__]] if _listed(record, web_user) else []
    if represented(record, web_user):
        names = (*record._web_values, *record._web_lists)
        allowed += ["own_rights", *(name for name in names if record._publicity.get(name))]
    for key in sorted(changes.keys() - allowed):
        options = ", ".join(dict.fromkeys(allowed))
        raise WorkflowError(
            "forbidden", quoted(key), "not_your_field", record=record.public_name, options=options
        )


def _with_own_rights(record: Claimable, web_user: WebUser, wanted: object) -> list[object]:
    if not isinstance(wanted, list):
        raise WorkflowError("invalid", "own_rights", "not_a_list", record=record.display_name)
    own = represented(record, web_user)
    return [*(right for right in record.rights_facts() if right["holder"] not in own), *wanted]


def _without(record: Claimable, web_user: WebUser, listing: str, codes: object) -> list[object]:
    is_list = isinstance(codes, list) and 0 < len(codes) <= MAX_ITEMS
    leaving = set(map(typed_code, codes)) if isinstance(codes, list) and is_list else {None}
    if not leaving <= _listed(record, web_user):
        raise WorkflowError("invalid", "without", "without", record=record.public_name)
    items = record.facts()[listing]
    return [x for x in items if (x["creation"] if isinstance(x, dict) else x) not in leaving]
