"""Turns an object into plain values, as far as somebody may see them."""

from dataclasses import dataclass

from ...common.values import Answer, WebUser
from ...repertoire.facts import Facts
from ...repertoire.registered import Reference, Registered


@dataclass(frozen=True)
class Viewer:
    """A web user, a member of staff or, with neither, the public."""

    web_user: WebUser | None = None
    staff: bool = False

    def sees_all_of(self, record: Registered) -> bool:
        return self.staff or (self.web_user is not None and record.may_be_edited_by(self.web_user))

    def name_of(self, record: Registered) -> str | None:
        """An object that is no longer public keeps its last public name. A draft has none."""
        if record.is_committed or self.sees_all_of(record):
            return record.display_name
        return record.public_name

    def show(self, record: Registered, values: Facts, private: bool) -> Answer:
        """Name each reference. Unless `private`, drop private fields and references to drafts."""
        declared = None if private else record._publicity
        return self._show(values, "", declared)

    def _show(self, values: Facts, prefix: str, declared: dict[str, bool] | None) -> Answer:
        shown: Answer = {}
        for name, value in values.items():
            if declared and not declared.get(prefix + name):
                continue
            if isinstance(value, Reference):
                known = self.name_of(value.record)
                shown[name] = None if declared and not known else str(value)
                shown[f"{name}_name"] = known
            elif isinstance(value, list):
                items = [item for item in value if not (declared and self._names_a_draft(item))]
                shown[name] = [self._item(item, f"{name}.", declared) for item in items]
            elif isinstance(value, dict):
                shown[name] = self._show(value, prefix, declared)
            else:
                shown[name] = value
        return shown

    def _item(self, item: object, prefix: str, declared: dict[str, bool] | None) -> object:
        if isinstance(item, Reference):
            return {"code": str(item), "name": self.name_of(item.record)}
        return self._show(item, prefix, declared) if isinstance(item, dict) else item

    def _names_a_draft(self, item: object) -> bool:
        values = item.values() if isinstance(item, dict) else [item]
        return any(isinstance(v, Reference) and not self.name_of(v.record) for v in values)


def references(value: object) -> list[Reference]:
    """Return all references in facts, however deep."""
    if isinstance(value, dict | list):
        parts = value.values() if isinstance(value, dict) else value
        return [reference for part in parts for reference in references(part)]
    return [value] if isinstance(value, Reference) else []
