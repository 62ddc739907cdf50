"""What file managers, office programs and git leave in folders."""

import re

_CLUTTER = re.compile(
    r"__macosx|\.ds_store|\._.*|icon\r|\.localized|\.trashes|\.spotlight-v100|\.fseventsd"
    r"|(eh)?thumbs\.db|desktop\.ini|\$recycle\.bin|system volume information|.*:zone\.identifier"
    r"|~\$.*\.(xls|doc).?|\.~lock\..*#|\.git",
    re.IGNORECASE | re.DOTALL,
)


def is_clutter(path: str) -> bool:
    return any(map(_CLUTTER.fullmatch, path.split("/")))
