"""Names for the plain structures that Tryton passes around."""

from typing import Any, TypeAlias

# By the name of a field, what `create` and `write` take or `read` gives.
Values: TypeAlias = dict[str, Any]
Domain: TypeAlias = list[Any]
# A field, an operator and a value, as a searcher gets them.
Clause: TypeAlias = list[Any]
# An XPath, an attribute, its value, and maybe the fields that the value depends on.
ViewAttribute: TypeAlias = tuple[Any, ...]
