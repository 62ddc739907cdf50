"""Keeps users' text from running as a formula in a table that we export."""

import re

_FAULTS = r"#(?:N/A|NV|(?:NAME|REF|BEZUG|VALUE|WERT|DIV/0|NUM|ZAHL|NULL|SPILL|FORMULA)[!?])"
FAULT = re.compile(rf"{_FAULTS}|Err:\d{{3}}|#{{5,}}")
# A spreadsheet that splits at semicolons would start a cell after one.
_FORMULA = r"""'*[ "]*[-=+@]"""
_RISKY = re.compile(rf"(^|;)(?={_FORMULA})|^(?='*(?:{FAULT.pattern})$)")
_GUARDED = re.compile(rf"(^|;)'(?={_FORMULA})|^'(?='*(?:{FAULT.pattern})$)")


def guarded(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run."""
    return _RISKY.sub(r"\1'", text)


def unguarded(text: str) -> str:
    return _GUARDED.sub(lambda found: found[1] or "", text)
