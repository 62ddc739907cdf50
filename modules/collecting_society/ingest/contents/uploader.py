"""What a web user does with a content that they have uploaded."""

from typing import Any

from trytond.exceptions import UserError
from trytond.pool import Pool, PoolMeta

from ...repertoire.change import changing
from ..exceptions import IngestError
from .preview import LONGEST_FADE, LONGEST_PIECE, MODES, MOST_RANGES

BOUNDS = {"length": (1, LONGEST_PIECE), "ranges.crossfade": (0, LONGEST_FADE)}
PREVIEW_KEYS = {"mode", "profile", "begin", "length", "ranges"}


def _invalid(field: str) -> UserError:
    return IngestError(f"invalid:{field}", "preview_value_invalid", field=field)


def _seconds(value: Any, field: str, default: float | None = None) -> float | None:
    if value is None:
        return default
    least, most = BOUNDS.get(field, (0, 1_000_000))
    if type(value) not in (int, float) or not least <= value <= most:
        raise IngestError(
            f"invalid:{field}", "preview_seconds", field=field, least=least, most=most
        )
    return round(float(value), 3)


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    def link_to(self, web_user: Any, code: str | None) -> None:
        """Move the content to a creation, or to none. It is an edit of each creation concerned."""
        wanted = None if code is None else Pool().get("repertoire.creation").owned(web_user, code)
        if wanted == self.creation:
            return
        with changing(web_user):
            if former := self.creation:
                others = [content.uuid for content in former.contents if content != self]
                former.apply(web_user, {"contents": others})
            if wanted:
                uuids = [content.uuid for content in (*wanted.contents, self)]
                wanted.apply(web_user, {"contents": uuids})

    def delete_as(self, web_user: Any) -> bool:
        """Return whether the original goes too."""
        Pool().get("repertoire.job").take_turn(self)
        if self.committed:
            raise IngestError("dispute_needed", "content_committed", content=self.name)
        if self.is_disputed:
            raise IngestError("content_disputed", content=self.name)
        self.link_to(web_user, None)
        return self.discard()

    def choose_preview(self, web_user: Any, values: Any) -> None:
        if not isinstance(values, dict) or values.keys() - PREVIEW_KEYS:
            raise _invalid("values")
        if values.get("mode") not in [mode for mode, _ in MODES]:
            raise _invalid("mode")
        profiles = Pool().get("repertoire.preview.profile").search([])
        profile = next((x.id for x in profiles if x.name == values.get("profile")), None)
        if values.get("profile") and not profile:
            raise _invalid("profile")
        chosen = {
            "preview_mode": values["mode"],
            "preview_profile": profile,
            "preview_begin": _seconds(values.get("begin"), "begin"),
            "preview_length": _seconds(values.get("length"), "length"),
            "preview_ranges": [
                ("delete", [former.id for former in self.preview_ranges]),
                ("create", _ranges(values.get("ranges") or [])),
            ],
        }
        self.write([self], chosen)
        self.preview_was_edited(web_user.email)

    def chosen_preview(self) -> dict[str, Any]:
        return {
            "mode": self.preview_mode,
            "profile": self.preview_profile and self.preview_profile.name,
            "begin": self.preview_begin,
            "length": self.preview_length,
            "ranges": [
                {"begin": x.begin, "end": x.end, "crossfade": x.crossfade}
                for x in self.preview_ranges
            ],
        }


def _ranges(values: Any) -> list[dict[str, Any]]:
    is_list = isinstance(values, list) and len(values) <= MOST_RANGES
    if not is_list or not all(isinstance(each, dict) for each in values):
        raise _invalid("ranges")
    return [
        {
            name: _seconds(each.get(name), f"ranges.{name}", 0)
            for name in ("begin", "end", "crossfade")
        }
        for each in values
    ]
