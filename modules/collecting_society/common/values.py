"""Names for what callers send and get. Tryton's own structures are named in archiving."""

from typing import Any, TypeAlias, TypedDict

from trytond.modules.archiving.values import Clause, Domain, Values, ViewAttribute
from trytond.modules.web_user.user import User as WebUser

__all__ = ["Clause", "Domain", "Values", "ViewAttribute", "WebUser"]
__all__ += ["Answer", "Entered", "Page", "Summary"]

# By field, what a web user has sent. Nothing in it has been checked.
Entered: TypeAlias = dict[str, Any]
# A record as a web user gets it: JSON values only. Other modules may add keys.
Answer: TypeAlias = dict[str, Any]


class Page(TypedDict):
    total: int
    items: list[Answer]


class Summary(TypedDict):
    code: str
    name: str
