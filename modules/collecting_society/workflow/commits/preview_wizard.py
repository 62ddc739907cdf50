"""Staff choose the drafts of a commit, read its text and warnings, and commit that."""

from trytond.model import ModelView, fields
from trytond.pyson import Eval
from trytond.wizard import Button, StateTransition, StateView, Wizard

from ...common.errors import WorkflowError
from ...common.values import Values
from .committable import Committable
from .preview import commit_as_seen, rehearse, warnings_text

KINDS = {"releases": "repertoire.release", "creations": "repertoire.creation"}


def _chosen_from(drafts: str, model: str, string: str) -> fields.Many2Many:
    return fields.Many2Many(model, None, None, string, domain=[("id", "in", Eval(drafts, []))])


class CommitChoice(ModelView):
    __name__ = "repertoire.commit.start"

    scope = fields.Text("To Be Committed", readonly=True)
    draft_releases = fields.Many2Many(KINDS["releases"], None, None, "Releases", readonly=True)
    draft_creations = fields.Many2Many(KINDS["creations"], None, None, "Creations", readonly=True)
    releases = _chosen_from("draft_releases", KINDS["releases"], "Releases to Leave Out")
    creations = _chosen_from("draft_creations", KINDS["creations"], "Creations to Leave Out")


class CommitText(ModelView):
    __name__ = "repertoire.commit.preview"

    warnings = fields.Text("Warnings", readonly=True, states={"invisible": ~Eval("warnings")})
    private_text = fields.Text("All Fields", readonly=True)
    public_text = fields.Text("Public Fields", readonly=True)
    version = fields.Char("Version")


class PreviewCommit(Wizard):
    __name__ = "repertoire.commit"

    start = StateView(
        "repertoire.commit.start",
        "collecting_society.commit_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Show the Text", "preview", "tryton-forward", default=True),
        ],
    )
    preview = StateView(
        "repertoire.commit.preview",
        "collecting_society.commit_preview_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Commit", "commit", "tryton-ok", default=True),
        ],
    )
    commit = StateTransition()

    @property
    def leaving_out(self) -> list[Committable]:
        return [*self.start.releases, *self.start.creations]

    def default_start(self, names: list[str]) -> Values:
        drafts = [each for each in self._pending([]) if each != self.record]
        return {"scope": self.record.commit_scope} | {
            f"draft_{kind}": [each.id for each in drafts if each.__name__ == model]
            for kind, model in KINDS.items()
        }

    def default_preview(self, names: list[str]) -> Values:
        warnings = warnings_text(self._pending(self.leaving_out))
        preview = rehearse(self.record, None, self.leaving_out)
        if preview.refusal:
            raise preview.refusal
        shown = ("version", "public_text", "private_text")
        return {"warnings": warnings} | {name: getattr(preview, name) for name in shown}

    def transition_commit(self) -> str:
        commit_as_seen(self.record, None, self.preview.version, self.leaving_out)
        return "end"

    def _pending(self, leaving_out: list[Committable]) -> list[Committable]:
        if pending := self.record.to_commit(None, leaving_out):
            return pending
        raise WorkflowError("invalid", None, "nothing_to_commit", record=self.record.rec_name)
