from trytond.pool import Pool, PoolMeta

from ..common.values import WebUser
from ..workflow.party import ERASED, overwrite
from .dumps.dump import take_turn


class Erase(metaclass=PoolMeta):
    """An erased person's files go as if they had deleted them. Those that stay lose their names."""

    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        super().erase_web_user(user)
        pool = Pool()
        Content, Upload = pool.get("archiving.content"), pool.get("repertoire.upload")
        Violation = pool.get("repertoire.upload.violation")
        theirs = [("uploader", "=", user.id)]
        self._erase_dumps(user)
        for content in Content.search(theirs):
            if not (content.is_deleted or content.creations or content.is_disputed):
                content.discard()
        overwrite(Content.search(theirs), name=None, search_text=None, tags=None)
        overwrite(Upload.search(theirs), name=ERASED, key=None)
        Violation.delete(Violation.search(theirs))
        about_file = [
            "OR",
            [("requester", "=", user.id), ("case", "=", "authorship")],
            [("respondents", "=", user.id), ("case", "=", "match")],
        ]
        overwrite(pool.get("repertoire.dispute").search(about_file), object_name=None)

    @staticmethod
    def _erase_dumps(user: WebUser) -> None:
        """The measurements stay, and so do the requests that have changed something."""
        pool = Pool()
        Dump, Request = pool.get("repertoire.dump"), pool.get("repertoire.change_request")
        take_turn()
        theirs = ("content.uploader", "=", user.id)
        applied = ["granted", "accepted", "referred"]
        Request.delete(Request.search([theirs, ("state", "not in", applied)]))
        content = pool.get("archiving.content").__table__()
        hashes = content.select(content.sha256, where=content.uploader == user.id)
        dumps = Dump.search(["OR", theirs, [("content", "=", None), ("sha256", "in", hashes)]])
        overwrite(dumps, text=None, title=None, artist=None, album=None)

    def texts_with_emails(self) -> list[tuple[str, str, str]]:
        return [*super().texts_with_emails(), ("repertoire.job", "modified_by", ERASED)]
