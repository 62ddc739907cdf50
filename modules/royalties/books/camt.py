"""Reads a bank's statements, camt.053 of any version. It needs no database.

Tryton's own reader keeps only the first line of a transfer's text, books entries that are still
pending, and gives each transfer of a collective entry the whole amount.
"""

import hashlib
from collections import Counter
from collections.abc import Iterator
from datetime import date
from decimal import Decimal, InvalidOperation
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

LARGEST = 100 * 2**20


class Unreadable(Exception):
    """The argument says what is wrong."""


class Transfer(NamedTuple):
    """`key` is the same in each file that has this transfer."""

    key: str
    day: date
    amount: Decimal
    name: str
    text: str
    end_to_end: str
    batch: str
    is_return: bool


class Sheet(NamedTuple):
    name: str
    account: str
    currency: str
    opening: Decimal | None
    closing: Decimal | None
    transfers: list[Transfer]


def _all(element: Element, path: str) -> list[Element]:
    return element.findall("/".join(f"{{*}}{step}" if step else "" for step in path.split("/")))


def _text(element: Element, *paths: str) -> str:
    texts = (each.text or "" for path in paths for each in _all(element, path))
    return next((" ".join(text.split()) for text in texts if text.strip()), "")


def _amount(element: Element, sign_of: Element, *paths: str) -> Decimal:
    text = _text(element, *paths)
    try:
        amount = Decimal(text)
    except InvalidOperation:
        amount = Decimal("NaN")
    side = _text(element, "CdtDbtInd") or _text(sign_of, "CdtDbtInd")
    if not amount.is_finite() or not 0 <= amount < 10**13 or side not in ("CRDT", "DBIT"):
        raise Unreadable(f"<Amt> {text[:40]} {side[:4]}")
    return -amount if side == "DBIT" else amount


def read(data: bytes) -> list[Sheet]:
    try:
        root = ElementTree.fromstring(data.lstrip(b" \t\r\n"), forbid_dtd=True)
    except (ParseError, DefusedXmlException, LookupError, ValueError) as error:
        raise Unreadable(str(error)) from None
    if not (statements := _all(root, "BkToCstmrStmt/Stmt")):
        raise Unreadable("<BkToCstmrStmt>")
    return [_sheet(each) for each in statements]


def _sheet(statement: Element) -> Sheet:
    balances = {
        _text(each, "Tp/CdOrPrtry/Cd"): _amount(each, each, "Amt")
        for each in _all(statement, "Bal")
    }
    entries = [x for x in _all(statement, "Ntry") if _text(x, "Sts/Cd", "Sts") in ("BOOK", "")]
    currencies = {x.get("Ccy", "") for entry in entries for x in _all(entry, "Amt")}
    currencies = (currencies | {_text(statement, "Acct/Ccy")}) - {""}
    if len(currencies) > 1:
        raise Unreadable(" ".join(sorted(currencies)))
    name, transfers = _text(statement, "Id"), []
    seen: Counter[str] = Counter()
    for transfer in (each for entry in entries for each in _transfers(entry)):
        # Two transfers can agree in everything.
        seen[transfer.key] += 1
        facts = f"{transfer.key} {seen[transfer.key]}"
        transfers.append(transfer._replace(key=hashlib.sha256(facts.encode()).hexdigest()))
    return Sheet(
        name,
        _text(statement, "Acct/Id/IBAN", "Acct/Id/Othr/Id").replace(" ", ""),
        min(currencies, default=""),
        balances.get("OPBD", balances.get("PRCD")),
        balances.get("CLBD"),
        transfers,
    )


def _transfers(entry: Element) -> Iterator[Transfer]:
    total = _amount(entry, entry, "Amt")
    booked = _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
    try:
        day = date.fromisoformat(booked[:10])
    except ValueError:
        raise Unreadable(f"<BookgDt> {booked[:40]}") from None
    details = _all(entry, "NtryDtls/TxDtls")
    paths = "Amt", "AmtDtls/TxAmt/Amt"
    parts = [([x], _amount(x, entry, *paths)) for x in details if _text(x, *paths)]
    if len(parts) != len(details) or not parts or sum(amount for _, amount in parts) != total:
        parts = [(details, total)]
    for own, amount in parts:
        payer = "Dbtr" if amount > 0 else "Cdtr"
        places = "RmtInf/Ustrd", "RmtInf/Strd//Ref", "RmtInf/Strd//Nb", "RmtInf/Strd/AddtlRmtInf"
        said = [x.text or "" for each in own for path in places for x in _all(each, path)]
        first = own[0] if len(own) == 1 else Element("")
        end_to_end = _text(first, "Refs/EndToEndId").replace("NOTPROVIDED", "")
        text = " ".join(" ".join(said).split()) or _text(entry, "AddtlNtryInf")
        name = _text(first, f"RltdPties/{payer}//Nm")
        # A short NtryRef only counts the entries of one file.
        counted = _text(entry, "NtryRef")
        reference = _text(entry, "AcctSvcrRef") or (counted if len(counted) > 5 else "")
        reference += _text(first, "Refs/AcctSvcrRef")
        yield Transfer(
            repr((day, amount.normalize(), name, text, end_to_end, reference)),
            day,
            amount,
            name,
            text,
            end_to_end,
            _text(entry, "NtryDtls/Btch/PmtInfId", "NtryDtls/TxDtls/Refs/PmtInfId"),
            _text(entry, "RvslInd") == "true" or bool(_all(first, "RtrInf")),
        )
