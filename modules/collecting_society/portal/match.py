"""Says what a recording is, as far as the web user may know."""

from trytond.pool import Pool

from ..common.values import Answer, Entered, WebUser
from .facade import Facade, writes


class Match(Facade):
    __name__ = "portal.match"

    @classmethod
    @writes
    def find(cls, user: WebUser, client: str, version: str, query: Entered) -> Answer:
        pool = Pool()
        answer = pool.get("repertoire.matcher").answer(
            client, version, query, lambda content: content.is_known_to(user)
        )
        # These would tell of recordings that the user may not know.
        del answer["comparisons"], answer["milliseconds"]
        for match in answer["matches"]:
            creation = pool.get("archiving.content").by_uuid(match["uuid"]).creation
            match["creation"] = creation and creation.code
        return answer
