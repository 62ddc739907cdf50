"""A licensee's recordings: handing one in, which is too large for a call, and what was heard."""

import shutil
from http import HTTPStatus
from pathlib import Path
from tempfile import NamedTemporaryFile

from trytond import backend
from trytond.modules.archiving.language import in_language_of
from trytond.modules.collecting_society.common.paging import page_of
from trytond.modules.collecting_society.common.values import Answer, Page, WebUser
from trytond.modules.collecting_society.ingest.settings import home
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads
from trytond.modules.collecting_society.portal.routes.http import json_response, route, session_of
from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response
from trytond.transaction import Transaction, TransactionError

from society_storage import durable
from society_storage.recognition.sound import is_sound

from ..common.errors import RoyaltiesError
from ..usage.lines import MATCHED, PROPOSED, UNIDENTIFIED
from ..usage.monitoring import settings
from ..usage.monitoring.differences import differences
from . import reading
from .licensing import charge_for_report, hand_in, owned

REPORT = "royalties.usage.report"


def _body(request: Request) -> Path:
    """It can be read only once, but a route is run again after a conflict."""
    if "society.body" not in request.environ:
        request.max_content_length = limit = settings.number("max_recording_size")
        if (request.content_length or 0) > limit:
            raise RoyaltiesError("recording_too_large", "file", limit=limit // 10**6)
        # Nothing stays locked while we wait for the bytes.
        Transaction().commit()
        durable.make_folder(home().cache)
        file = NamedTemporaryFile(dir=home().cache, prefix="recording-")  # noqa: SIM115
        request.environ["society.body"] = file
        shutil.copyfileobj(request.stream, file)
        file.flush()
    return Path(request.environ["society.body"].name)


@route("recording", "POST", max_size=None)
def receive_recording(request: Request) -> Response:
    user, given = session_of(request).user, request.args.to_dict()
    if REPORT not in dict(Pool().iterobject()):
        return Response(status=HTTPStatus.NOT_FOUND)
    is_kept = False
    try:
        with in_language_of(user):
            given = reading.keys(given, ("charge", "name", "replaces", "is_separate"))
            charge_for_report(user, given.get("charge"))
            name, path = reading.line(given, "name") or "recording", _body(request)
            if not is_sound(path):
                raise RoyaltiesError("recording_no_sound", "file")
            values = given | {"is_separate": given.get("is_separate") == "true"}
            charge = charge_for_report(user, given.get("charge"))
            return json_response(hand_in(user, charge, values, [(name, path)]))
    except (backend.DatabaseOperationalError, TransactionError):
        is_kept = True
        raise
    finally:
        if not is_kept and (file := request.environ.pop("society.body", None)):
            file.close()


class Recording(Facade):
    __name__ = "portal.recording"

    @classmethod
    @reads
    def limits(cls, visitor: WebUser | None) -> Answer:
        return {name: settings.number(name) for name in settings.NUMBERS}

    @classmethod
    @reads
    def plays(cls, user: WebUser, code: str, offset: int = 0, limit: int = PAGE) -> Page:
        """What staff have yet to decide is unidentified."""
        of_report = [("report", "=", owned(REPORT, user, code).id)]
        total, plays = page_of(Pool().get("royalties.usage.play"), of_report, offset, limit)
        items = []
        for play in plays:
            item = play.item if play.item.state == MATCHED else None
            items.append(
                {"file": play.recording.file.name, "begin": play.begin}
                | {"end": round(play.begin + play.seconds, 1)}
                | {"state": UNIDENTIFIED if play.state == PROPOSED else play.state}
                | {"title": item and item.title, "artist": item and item.artist}
                | {"creation": item and item.creation.code}
            )
        return {"total": total, "items": items}

    @classmethod
    @reads
    def timeline(cls, user: WebUser, code: str) -> str | None:
        picture = owned(REPORT, user, code).timeline(for_staff=False)
        return picture and picture.decode()

    @classmethod
    @reads
    def differences(cls, user: WebUser, code: str) -> list[Answer] | None:
        report = owned(REPORT, user, code)
        found = differences(report) if report.plays else None
        return None if found is None else [each._asdict() for each in found]
