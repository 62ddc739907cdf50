from sql import Null
from trytond.pool import Pool

from society_storage.stages import REJECTED

from ..common.paging import NEWEST_FIRST, page_of
from ..common.values import Answer, Page, WebUser
from ..workflow.commits.committable import COMMITTED
from ..workflow.holders.declaration import IN_FORCE, REQUESTED
from .facade import PAGE, Facade, reads

KINDS = ("artist", "release", "creation")


class Dashboard(Facade):
    __name__ = "portal.dashboard"

    @classmethod
    def pages(cls, user: WebUser) -> dict[str, Page]:
        """Return the first page of each list that waits for them. Another module adds its own."""
        pool = Pool()
        offers = cls.offers(user)
        rejected = [("processing_state", "=", REJECTED)]
        return {
            "uncommitted": _uncommitted(user),
            "offers": {"total": len(offers), "items": offers[:PAGE]},
            "disputes": pool.get("repertoire.dispute").web_find(user, 0, PAGE, True),
            "consents": pool.get("repertoire.consent").web_find(user, 0, PAGE, True),
            "agreements": pool.get("repertoire.agreement").web_find(user, 0, PAGE, True),
            "change_requests": pool.get("repertoire.change_request").web_find(user, 0, PAGE, True),
            "rejected_uploads": pool.get("archiving.content").web_find(user, "", 0, PAGE, rejected),
            "without_mandate": _without_mandate(user),
        }

    @classmethod
    @reads
    def get(cls, user: WebUser) -> dict[str, Page | int]:
        """Return what waits for a web user, in the order in which to show it."""
        unread = Pool().get("repertoire.notification").web_find(user, 0, 0, True)
        return {**cls.pages(user), "unread": unread["total"]}

    @classmethod
    @reads
    def offers(cls, user: WebUser) -> list[Answer]:
        return [
            offer | {"kind": kind}
            for kind in KINDS
            for offer in Pool().get(f"repertoire.{kind}").web_offers(user)
        ]


def _uncommitted(user: WebUser) -> Page:
    total, items = 0, []
    for kind in KINDS:
        model = Pool().get(f"repertoire.{kind}")
        states = [state for state, _ in model.commit_state.selection if state not in COMMITTED]
        # Not `own_domain`: the foreign objects that it adds, at a cost, are all committed.
        waiting = [("id", "in", model.administered_or_claimed(user))]
        waiting.append(("commit_state", "in", states))
        count, found = page_of(model, waiting, 0, PAGE, NEWEST_FIRST)
        total += count
        items += [
            record.summary()
            | {"kind": kind, "commit_state": record.commit_state}
            | {"review_reason": record.review_reason}
            for record in found
        ]
    return {"total": total, "items": items[:PAGE]}


def _without_mandate(user: WebUser) -> Page:
    """Return their committed artists that hold a right, and have not asked for a mandate."""
    pool, today = Pool(), Pool().get("ir.date").today()
    Artist = pool.get("repertoire.artist")
    right, mandate = (pool.get(f"repertoire.{x}").__table__() for x in ("right", "mandate"))
    is_running = (mandate.end_date == Null) | (mandate.end_date >= today)
    asked = mandate.select(
        mandate.holder, where=mandate.state.in_([REQUESTED, IN_FORCE]) & is_running
    )
    own = Artist.administered(user)
    lacking = [
        ("id", "in", right.select(right.holder, where=right.holder.in_(own))),
        ("id", "not in", asked),
        ("commit_state", "in", COMMITTED),
    ]
    found = Artist.search_ids(lacking)
    return {"total": len(found), "items": [x.summary() for x in Artist.browse(found[:PAGE])]}
