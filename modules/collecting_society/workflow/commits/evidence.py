"""The texts of a revision and its id. What is stored in these forms must verify for good."""

import difflib
import hashlib
import json
from collections.abc import Iterator

from ...common.values import Values
from ...repertoire.facts import Facts


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def canonical(facts: Facts) -> str:
    return json.dumps(facts, ensure_ascii=False, separators=(",", ":"))


def facts_hash(entries: list[tuple[str, str]]) -> str:
    """Hash the codes and canonical facts of a revision's objects."""
    return sha256("".join(f"{code} {facts}\n" for code, facts in sorted(entries)))


def header(values: Values) -> str:
    """Return the text whose SHA-256 is the id. It holds the two texts by their hashes."""
    lines = {
        "revision-format": 1,
        "object": values["code"],
        "kind": values["kind"],
        "parent": values["parent_hash"] or "none",
        "committer": values["committer"],
        "time": f"{values['time']:%Y-%m-%dT%H:%M:%SZ}",
        "public-text": values["public_hash"],
        "private-text": values["private_hash"],
        "facts": values["facts_hash"],
    }
    return "".join(f"{name}: {value}\n" for name, value in lines.items())


def section(heading: str, values: Facts) -> str:
    """Render one object. No line is empty, and a user's line cannot pass for a field."""
    return "".join(f"{line}\n" for line in [heading, *_lines(values, "  ")])


def _lines(values: Facts, indent: str) -> Iterator[str]:
    for name, value in values.items():
        is_name_of_reference = name.removesuffix("_name") != name and name[:-5] in values
        if value is None or value == [] or is_name_of_reference:
            continue
        label = f"{indent}{name.replace('_', ' ')}:"
        if isinstance(value, dict):
            yield label
            yield from _lines(value, f"{indent}  ")
        elif isinstance(value, list) and isinstance(value[0], dict):
            yield label
            for item in value:
                first, *rest = _lines(item, f"{indent}    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif isinstance(value, list) and any("," in item for item in value):
            yield label
            yield from (f"{indent}  | {item}" for item in value)
        elif isinstance(value, list):
            yield f"{label} {', '.join(value)}"
        elif isinstance(value, bool):
            yield f"{label} {'yes' if value else 'no'}"
        elif "\n" in str(value):
            yield label
            yield from (f"{indent}  | {line}" for line in value.split("\n"))
        else:
            yield f"{label} {value} {values.get(f'{name}_name') or ''}".rstrip()


def sections(text: str | None) -> dict[str, str]:
    """Split a revision's text by the code of each object."""
    blocks = (block.strip("\n") for block in (text or "").split("\n\n"))
    return {block.split(None, 2)[1]: block for block in blocks if block}


def difference(before: str, after: str) -> str:
    """Return an object's heading and its changed lines, or nothing if there are none."""
    old, new = (
        [line for line in text.splitlines() if not line.startswith("  previous revision:")]
        for text in (before, after)
    )
    lines = list(difflib.unified_diff(old[1:], new[1:], n=len(old), lineterm=""))[3:]
    wanted = sorted(_worth_showing(lines))
    shown = []
    for former, index in zip([*wanted[:1], *wanted], wanted, strict=False):
        shown += ["  …"] * (index > former + 1) + [lines[index]]
    return "\n".join([(new or old)[0], *shown]) if shown else ""


def _worth_showing(lines: list[str]) -> set[int]:
    """Return the changed lines, their neighbours, and those that say whose values they are."""
    wanted: set[int] = set()
    enclosing: dict[str, dict[int, int]] = {"-": {}, "+": {}}  # By side and indent, the line.
    for index, line in enumerate(lines):
        mark, indent = line[0], len(line[1:]) - len(line[1:].lstrip())
        for side in "-+" if mark == " " else mark:
            outer = {depth: at for depth, at in enclosing[side].items() if depth < indent}
            enclosing[side] = outer | {indent: index}
        if mark != " ":
            wanted.update(enclosing[mark].values(), range(max(index - 1, 0), index + 2))
    return wanted - {len(lines)}
