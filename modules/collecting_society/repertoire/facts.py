"""What is registered about an object, as JSON values. Revisions store them, and bases read them."""

from typing import Any, NotRequired, TypeAlias, TypedDict

# By field, in a fixed order, with other objects by code. Other modules may add keys.
Facts: TypeAlias = dict[str, Any]


class RightFacts(TypedDict):
    holder: str | None
    right_type: str
    contribution: str
    share: str | None
    start_date: str | None
    end_date: str | None
    territory: list[str]
    society: str | None
    instruments: list[str]
    successor: "RightFacts | None"
    # Only where they are set, as revisions that are older than these keys lack them.
    role: NotRequired[str]
    public_domain: NotRequired[bool]
