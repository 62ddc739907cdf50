"""A sender fetches our acknowledgement of a deposit's CWR file, by a call or over SWORD."""

import base64
from tempfile import TemporaryFile

from trytond.modules.collecting_society.common.values import Answer, WebUser
from trytond.modules.collecting_society.ingest.deposits.exceptions import DepositError
from trytond.modules.collecting_society.portal.facade import reads
from trytond.modules.collecting_society.portal.routes.http import json_response
from trytond.modules.collecting_society.portal.routes.sword import OfDeposit
from trytond.modules.collecting_society.portal.routes.sword_http import Call, resource
from trytond.pool import Pool, PoolMeta
from trytond.protocols.wrappers import Response, send_file

from ..log.file import File

MEDIA_TYPE = "text/plain"


def _chosen(found: list[File], name: object) -> File:
    """Without a name it is the first."""
    for file in found:
        if name in (None, file.name):
            return file
    raise DepositError("not_found")


def _as_answer(file: File) -> Answer:
    data = base64.b64encode(b"".join(file.pieces())).decode()
    return {"name": file.name, "mime_type": MEDIA_TYPE, "data": data}


class Deposit(metaclass=PoolMeta):
    __name__ = "repertoire.deposit"

    def describe(self, web_user: WebUser) -> Answer:
        return super().describe(web_user) | {
            "acknowledgements": [x.name for x in self.acknowledgements]
        }


class Facade(metaclass=PoolMeta):
    __name__ = "portal.deposit"

    @classmethod
    @reads
    def acknowledgement(cls, user: WebUser, code: str, name: str | None = None) -> Answer:
        deposit = Pool().get("repertoire.deposit").owned(user, code)
        return _as_answer(_chosen(deposit.acknowledgements, name))


@resource("deposit/<string:code>/acknowledgement")
@resource("deposit/<string:code>/acknowledgement/<string:name>")
class Acknowledgement(OfDeposit):
    def __init__(self, call: Call, code: str, name: str | None = None) -> None:
        super().__init__(call, code)
        self.name = name

    def get(self) -> Response:
        # A route is there for each database, also for one without this module.
        file = _chosen(getattr(self.deposit, "acknowledgements", []), self.name)
        if self.call.wants_json:
            return json_response(_as_answer(file))
        spool = TemporaryFile()  # noqa: SIM115 (the response closes it)
        spool.writelines(file.pieces())
        spool.seek(0)
        return send_file(
            spool, self.call.request.environ, MEDIA_TYPE, True, file.name, response_class=Response
        )
