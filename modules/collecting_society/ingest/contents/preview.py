import datetime as dt
import hashlib
import json
from collections.abc import Callable

from trytond.exceptions import UserError
from trytond.model import ModelSQL, ModelView, fields, sequence_ordered
from trytond.pool import Pool, PoolMeta
from trytond.pyson import PYSON, Eval
from trytond.transaction import Transaction

from society_storage.job_protocol import Recipe
from society_storage.stages import REJECTED, UNKNOWN

from ...common.entered import is_number
from ...common.values import Answer, Domain, Values, WebUser
from ..exceptions import IngestError
from .content import DELETED

MODES = [("none", "None"), ("cut", "Plain Cut"), ("profile", "Profile"), ("ranges", "Ranges")]
SETTINGS = {"preview_mode", "preview_profile", "preview_begin", "preview_length"}
LONGEST_PIECE = 600
LONGEST_FADE = 60
MOST_RANGES = 50

BOUNDS = {"length": (1, LONGEST_PIECE), "ranges.crossfade": (0, LONGEST_FADE)}
PREVIEW_KEYS = {"mode", "profile", "begin", "length", "ranges"}


def _seconds(
    string: str, name: str, least: float = 0, most: float = 1e6, **more: object
) -> fields.Float:
    bounds = [(name, ">=", least), (name, "<=", most)]
    more.setdefault("required", True)
    domain = bounds if more["required"] else ["OR", (name, "=", None), bounds]
    return fields.Float(string, digits=(None, 3), domain=domain, help="In seconds.", **more)


def _only_for(mode: str) -> dict[str, PYSON]:
    return {"invisible": Eval("preview_mode") != mode}


class PreviewProfile(ModelSQL, ModelView):
    """Segments from all through a recording, faded into each other."""

    __name__ = "repertoire.preview.profile"

    name = fields.Char("Name", required=True)
    fade_in = _seconds("Fade In", "fade_in", most=LONGEST_FADE)
    fade_out = _seconds("Fade Out", "fade_out", most=LONGEST_FADE)
    segment_length = _seconds("Segment Length", "segment_length", 1, LONGEST_PIECE)
    segment_interval = _seconds("Gap Between Segments", "segment_interval")
    crossfade = _seconds("Crossfade", "crossfade", most=LONGEST_FADE)

    @classmethod
    def standard(cls) -> "PreviewProfile":
        return cls(Pool().get("ir.model.data").get_id("collecting_society", "preview_standard"))

    @classmethod
    def check_modification(
        cls,
        mode: str,
        profiles: list["PreviewProfile"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, profiles, values=values, external=external)
        if mode == "delete" and cls.standard() in profiles:
            raise IngestError("preview_standard_stays")

    @classmethod
    def on_modification(
        cls, mode: str, profiles: list["PreviewProfile"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, profiles, field_names=field_names)
        if mode == "write" and (field_names or set()) - {"name"}:
            using: Domain = ["OR", ("preview_profile", "in", profiles)]
            if cls.standard() in profiles:
                using.append(("preview_profile", "=", None))
            Content = Pool().get("archiving.content")
            for content in Content.search([("preview_mode", "=", "profile"), using]):
                content.preview_was_edited()


class PreviewRange(sequence_ordered(), ModelSQL, ModelView):  # type: ignore[misc]
    """A part of a recording that its artist chose for the preview."""

    __name__ = "repertoire.preview.range"

    content = fields.Many2One("archiving.content", "Content", required=True, ondelete="CASCADE")
    begin = _seconds("From", "begin")
    end = _seconds("To", "end")
    crossfade = _seconds("Crossfade From Previous", "crossfade", most=LONGEST_FADE)

    @classmethod
    def default_crossfade(cls) -> float:
        return 0

    @classmethod
    def validate(cls, ranges: list["PreviewRange"]) -> None:
        super().validate(ranges)
        for chosen in ranges:
            chosen.content.check_preview_piece(chosen.begin, chosen.end)
            if len(chosen.content.preview_ranges) > MOST_RANGES:
                raise IngestError("preview_too_many_ranges", limit=MOST_RANGES)

    @classmethod
    def on_modification(
        cls, mode: str, ranges: list["PreviewRange"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, ranges, field_names=field_names)
        if mode != "delete":
            for content in {chosen.content for chosen in ranges}:
                content.preview_was_edited()

    @classmethod
    def on_delete(cls, ranges: list["PreviewRange"]) -> list[Callable[[], object]]:
        contents = {chosen.content for chosen in ranges}
        return [*super().on_delete(ranges), *(content.preview_was_edited for content in contents)]


def _invalid(field: str) -> UserError:
    return IngestError(f"invalid:{field}", "preview_value_invalid", field=field)


def _read_seconds(value: object, field: str, default: float | None = None) -> float | None:
    if value is None:
        return default
    least, most = BOUNDS.get(field, (0, 1_000_000))
    if not is_number(value) or not least <= value <= most:
        raise IngestError(
            f"invalid:{field}", "preview_seconds", field=field, least=least, most=most
        )
    return round(float(value), 3)


class Content(metaclass=PoolMeta):
    """What a content's preview is made of. Changing it has the preview rendered again."""

    __name__ = "archiving.content"

    preview_mode = fields.Selection(MODES, "Preview", required=True, sort=False)
    preview_profile = fields.Many2One(
        "repertoire.preview.profile",
        "Profile",
        ondelete="RESTRICT",
        states=_only_for("profile"),
        help="Leave empty for the standard profile.",
    )
    preview_begin = _seconds("From", "preview_begin", required=False, states=_only_for("cut"))
    preview_length = _seconds(
        "Duration", "preview_length", 1, LONGEST_PIECE, required=False, states=_only_for("cut")
    )
    preview_ranges = fields.One2Many(
        "repertoire.preview.range", "content", "Ranges", states=_only_for("ranges")
    )
    preview_hash = fields.Char(
        "Preview Hash", readonly=True, help="Of all that the present preview was made from."
    )

    @classmethod
    def default_preview_mode(cls) -> str:
        return "profile"

    def check_preview_piece(self, begin: float, end: float) -> None:
        if not 0 < end - begin <= LONGEST_PIECE or (self.length and begin >= self.length):
            raise IngestError("preview_range_invalid", begin=begin, end=end, limit=LONGEST_PIECE)

    @property
    def _plain_cut(self) -> tuple[float, float]:
        begin = self.preview_begin or 0.0
        return begin, begin + (self.preview_length or 30.0)

    def preview_recipe(self) -> Recipe:
        """Return what the worker renders: fades, and `pieces` or a pattern to `repeat`."""
        recipe: Recipe = {"fade_in": 0, "fade_out": 0, "pieces": []}
        if self.preview_mode == "cut":
            recipe["pieces"] = [[*self._plain_cut, 0]]
        elif self.preview_mode == "ranges":
            recipe["pieces"] = [[x.begin, x.end, x.crossfade] for x in self.preview_ranges]
        elif self.preview_mode == "profile":
            profile = self.preview_profile or Pool().get("repertoire.preview.profile").standard()
            recipe["fade_in"], recipe["fade_out"] = profile.fade_in, profile.fade_out
            recipe["repeat"] = [profile.segment_length, profile.segment_interval, profile.crossfade]
        return recipe

    @property
    def wants_preview(self) -> bool:
        recipe = self.preview_recipe()
        inside = [begin for begin, _, _ in recipe["pieces"] if begin < (self.length or 0)]
        return "repeat" in recipe or bool(inside)

    def preview_inputs_hash(self) -> str:
        inputs = json.dumps([self.uuid, self.preview_recipe()], sort_keys=True)
        return hashlib.sha256(inputs.encode()).hexdigest()

    @classmethod
    def check_modification(
        cls,
        mode: str,
        contents: list["Content"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, contents, values=values, external=external)
        if external and (values or {}).keys() - {*SETTINGS, "preview_ranges"}:
            raise IngestError("content_only_preview")

    @classmethod
    def validate_fields(cls, contents: list["Content"], field_names: set[str] | None) -> None:
        super().validate_fields(contents, field_names)
        if not field_names or field_names & SETTINGS:
            for content in contents:
                if content.preview_mode == "cut":
                    content.check_preview_piece(*content._plain_cut)

    @classmethod
    def on_modification(
        cls, mode: str, contents: list["Content"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, contents, field_names=field_names)
        if mode == "write" and (field_names or set()) & SETTINGS:
            for content in contents:
                content.preview_was_edited()

    def preview_was_edited(self, editor: str | None = None) -> None:
        editor = editor or Pool().get("res.user")(Transaction().user).rec_name
        if job := self.render_if_changed():
            job.change(modified_at=dt.datetime.now(), modified_by=editor)

    def render_if_changed(self) -> ModelSQL | None:
        """Return the preview job if it has new work. One that is not done comes here at its end."""
        Job = Pool().get("repertoire.job")
        Job.take_turn(self)
        if self.processing_state in (REJECTED, UNKNOWN, DELETED) or not self.is_audio:
            return None
        jobs = Job.search([("content", "=", self.id), ("stage", "=", "preview")], limit=1)
        if not jobs or self.preview_hash == self.preview_inputs_hash():
            return None
        if jobs[0].state == "done":
            now = dt.datetime.now()
            jobs[0].change(state="modified", renders_again=True, attempts=0, waiting_since=now)
            Job.ring_doorbell()
        return jobs[0]

    def choose_preview(self, web_user: WebUser, values: object) -> None:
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
            "preview_begin": _read_seconds(values.get("begin"), "begin"),
            "preview_length": _read_seconds(values.get("length"), "length"),
            "preview_ranges": [
                ("delete", [former.id for former in self.preview_ranges]),
                ("create", _ranges(values.get("ranges") or [])),
            ],
        }
        self.write([self], chosen)
        self.preview_was_edited(web_user.email)

    def chosen_preview(self) -> Answer:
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


def _ranges(values: object) -> list[Values]:
    if not isinstance(values, list) or len(values) > MOST_RANGES:
        raise _invalid("ranges")
    if not all(isinstance(each, dict) for each in values):
        raise _invalid("ranges")
    return [
        {
            name: _read_seconds(each.get(name), f"ranges.{name}", 0)
            for name in ("begin", "end", "crossfade")
        }
        for each in values
    ]
