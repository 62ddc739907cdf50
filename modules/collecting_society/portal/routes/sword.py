"""The resources of SWORD 2.0, below sword/."""

import shutil
import zipfile
from collections.abc import Sequence
from http import HTTPStatus
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO
from urllib.parse import unquote

from trytond.pool import Pool
from trytond.protocols.wrappers import Response, send_file

from ...common.tables.problems import Unreadable
from ...ingest.deposits import atom, package, settings
from ...ingest.deposits.delivery import announced
from ...ingest.deposits.deposit import Deposit
from ...ingest.deposits.exceptions import DepositError
from ...ingest.deposits.loading import delivery_of
from ...ingest.deposits.package import Member, Part
from ...ingest.deposits.problems import Report
from ...ingest.deposits.request import MEDIA, incoming
from . import sword_documents as documents
from .sword_body import SIMPLE_ZIP
from .sword_documents import ENTRY, FEED
from .sword_http import Call, resource

LISTED = 100


@resource("")
@resource("servicedocument")
class Service:
    def __init__(self, call: Call) -> None:
        self.call = call

    def check(self, method: str) -> None:
        """It is open to every client."""

    def get(self) -> Response:
        call, limits = self.call, settings.limits()
        names = Pool().get("repertoire.deposit.collection").names_for(call.client)
        return call.answer(
            {"collections": names, "limits": vars(limits)},
            lambda: documents.service(call.base, names, limits.request),
            "application/atomsvc+xml",
        )


def _receipt(call: Call, deposit: Deposit, status: int = HTTPStatus.OK) -> Response:
    deposit = type(deposit)(deposit.id)
    plain = deposit.describe(call.client)
    response = call.answer(plain, lambda: documents.full_receipt(call.base, deposit), ENTRY, status)
    response.headers["Location"] = f"{call.base}/deposit/{deposit.code}"
    return response


def _store(
    call: Call, deposit: Deposit, kinds: Sequence[str], replacing: Sequence[str] = ()
) -> None:
    if any(payload.kind not in kinds for payload in call.payloads):
        raise DepositError("wrong_part")
    deposit.receive(call.payloads, call.request.headers.get("User-Agent"), replacing)


def _take(call: Call, deposit: Deposit, replacing: Sequence[str] = ()) -> None:
    """Store the body. Unless it is said to be in progress, the deposit is then complete."""
    _store(call, deposit, ("metadata", *MEDIA), replacing)
    if not call.flag("In-Progress"):
        deposit.complete()


def _require_body(call: Call) -> None:
    if not call.payloads:
        raise DepositError("no_body")


@resource("collection/<string:name>")
class Collection:
    def __init__(self, call: Call, name: str) -> None:
        self.call, self.name, self.Deposit = call, name, Pool().get("repertoire.deposit")
        self.collection = Pool().get("repertoire.deposit.collection").open_to(call.client, name)
        self.slug = atom.line(unquote(call.request.headers.get("Slug", "")))

    def check(self, method: str) -> None:
        if method == "post":
            self.Deposit.check_may_start(self.call.client)

    def get(self) -> Response:
        call, client = self.call, self.call.client
        here = ("collection", "=", self.collection and self.collection.id)
        found = self.Deposit.search([("client", "=", client.id), here], limit=LISTED)
        return call.answer(
            {"items": [deposit.describe(client) for deposit in found]},
            lambda: documents.listing(call.base, self.name, client, found),
            FEED,
        )

    def post(self) -> Response:
        _require_body(self.call)
        if self.call.flag("X-No-Op"):
            return self._dry_run()
        deposit = self.Deposit.start(self.call.client, self.collection, self.slug)
        _take(self.call, deposit)
        return _receipt(self.call, deposit, HTTPStatus.CREATED)

    def _dry_run(self) -> Response:
        call, report = self.call, Report()
        first = call.payloads[0]
        named = [atom.read_entry(x.path).external_id for x in call.payloads if x.kind == "metadata"]
        if first.kind == "inventory":
            delivery = announced(first.path, report)
        else:
            delivery = delivery_of(call.payloads, first.path.with_name("unpacked"), report)
        external_id = self.slug or next(filter(None, named), None)
        status = self.Deposit.dry_run(call.client, external_id, delivery, report)
        return call.answer(status, lambda: documents.dry_run(status), ENTRY)


class OfDeposit:
    def __init__(self, call: Call, code: str) -> None:
        self.call = call
        self.deposit = Pool().get("repertoire.deposit").owned(call.client, code)

    def check(self, method: str) -> None:
        if method != "get":
            self.deposit.check_partial()

    def _check_files(self) -> None:
        self.deposit.check_here()
        if self.deposit.state == "expired":
            raise DepositError("not_found")


@resource("deposit/<string:code>")
class Container(OfDeposit):
    """Both the Edit-IRI and the SE-IRI."""

    def _is_repeated(self) -> bool:
        """The answer to the request that completed the deposit may have been lost."""
        call = self.call
        has_body = call.request.content_length or "Transfer-Encoding" in call.request.headers
        return self.deposit.state != "partial" and not (has_body or call.flag("In-Progress"))

    def check(self, method: str) -> None:
        if self.deposit.state == "expired":
            raise DepositError("not_found")
        if method != "post" or not self._is_repeated():
            super().check(method)

    def get(self) -> Response:
        return _receipt(self.call, self.deposit)

    def post(self) -> Response:
        if not self._is_repeated():
            _take(self.call, self.deposit)
        has_files = any(payload.kind in MEDIA for payload in self.call.payloads)
        return _receipt(self.call, self.deposit, HTTPStatus.CREATED if has_files else HTTPStatus.OK)

    def put(self) -> Response:
        _require_body(self.call)
        kinds = {payload.kind for payload in self.call.payloads}
        replacing = [*(kinds & {"metadata"}), *(MEDIA if kinds - {"metadata"} else ())]
        _take(self.call, self.deposit, replacing)
        return _receipt(self.call, self.deposit)

    def delete(self) -> Response:
        self.deposit.expire()
        return Response(status=HTTPStatus.NO_CONTENT)


@resource("deposit/<string:code>/media")
class Media(OfDeposit):
    def get(self) -> Response:
        """Return all files as one ZIP."""
        self._check_files()
        if self.call.request.headers.get("Accept-Packaging", SIMPLE_ZIP) != SIMPLE_ZIP:
            raise DepositError("packaging_out", options=SIMPLE_ZIP)
        limits, report = settings.limits(), Report()
        found = package.listing(self.deposit.parts(*MEDIA), limits, report)
        file = TemporaryFile(dir=incoming())  # noqa: SIM115 (the response closes it)
        try:
            if report.errors:
                raise Unreadable("zip_damaged")
            with zipfile.ZipFile(file, "w") as whole:
                self._pack(whole, found)
        except Unreadable:
            file.close()
            raise DepositError("zip_damaged") from None
        file.seek(0)
        response = _download(self.call, file, f"{self.deposit.code}.zip", "application/zip")
        response.headers["Packaging"] = SIMPLE_ZIP
        return response

    def _pack(self, whole: zipfile.ZipFile, found: dict[str, tuple[Part, Member]]) -> None:
        for part, archive, member in package.each_file(found, settings.limits()):
            info = zipfile.ZipInfo(member.path)
            info.external_attr = (0o100755 if member.executable else 0o100644) << 16
            with whole.open(info, "w", force_zip64=True) as target:
                if archive and member.info:
                    package.unpack(archive, member.info, target)
                else:
                    with part.path.open("rb") as source:
                        shutil.copyfileobj(source, target)
        for name, part in {part.name: part for part in self.deposit.parts("table")}.items():
            if name not in found:
                whole.write(part.path, name)

    def post(self) -> Response:
        _require_body(self.call)
        _store(self.call, self.deposit, MEDIA)
        response = _receipt(self.call, self.deposit, HTTPStatus.CREATED)
        response.headers["Location"] += "/media"
        return response

    def put(self) -> Response:
        _require_body(self.call)
        _store(self.call, self.deposit, MEDIA, MEDIA)
        return Response(status=HTTPStatus.NO_CONTENT)

    def delete(self) -> Response:
        self.deposit.receive([], None, MEDIA)
        return Response(status=HTTPStatus.NO_CONTENT)


@resource("deposit/<string:code>/status")
class Statement(OfDeposit):
    def get(self) -> Response:
        call, deposit = self.call, self.deposit
        plain = deposit.describe(call.client)
        return call.answer(plain, lambda: documents.statement(call.base, deposit), FEED)


@resource("deposit/<string:code>/request/<string:number>")
class Original(OfDeposit):
    def __init__(self, call: Call, code: str, number: str) -> None:
        super().__init__(call, code)
        self.number = number

    def get(self) -> Response:
        self._check_files()
        for number, request in enumerate(self.deposit.requests, 1):
            if str(number) == self.number:
                return _download(self.call, request.path, request.name, "application/octet-stream")
        raise DepositError("not_found")


def _download(call: Call, file: Path | IO[bytes], name: str, media_type: str) -> Response:
    environ = call.request.environ
    return send_file(file, environ, media_type, True, name, response_class=Response)
