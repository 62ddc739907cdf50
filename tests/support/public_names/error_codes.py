"""The codes of refusals. No table lists them, so they are read from where they are raised."""

import ast
import re

from .code import MODULES, source_files

RAISES = re.compile(r"\w+Error|Unreadable|_?refus\w+|__init__")
CODE = re.compile(r"[a-z][a-z_]*")


def error_codes(packages=MODULES):
    """Yield a line for each. Where a code is put together, the part that varies is a star."""
    for _, path in source_files(packages):
        for node in ast.walk(ast.parse(path.read_text())):
            for text in _texts(_code_in(node)):
                code = text.partition(":")[0]
                if CODE.fullmatch(code.replace("*", "")):
                    yield f"error {code}"


def _code_in(node):
    match node:
        case ast.Call(ast.Name("UserError"), [_, description]):
            return description
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name), [first, *_]):
            return first if RAISES.fullmatch(name) else None
        case ast.Assign([ast.Name("code")], value):
            return value
        case ast.Dict([ast.Constant("error"), *_], [value, *_]):
            return value


def _texts(node):
    match node:
        case ast.Constant(str(text)):
            return [text]
        case ast.IfExp(_, one, other):
            return _texts(one) + _texts(other)
        case ast.JoinedStr(parts):
            return ["".join(x.value if isinstance(x, ast.Constant) else "*" for x in parts)]
    return []
