from typing import Any

from trytond.pool import Pool, PoolMeta

from society_storage.stages import REJECTED


class Content(metaclass=PoolMeta):
    """Tells the uploader of a file that was rejected."""

    __name__ = "archiving.content"

    @classmethod
    def on_modification(
        cls, mode: str, contents: list[Any], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, contents, field_names=field_names)
        if mode == "create":
            for content in contents:
                content.tell_if_rejected()

    def record_progress(self, values: dict[str, Any]) -> None:
        super().record_progress(values)
        if values.get("processing_state") == REJECTED:
            type(self)(self.id).tell_if_rejected()

    def tell_if_rejected(self) -> None:
        if self.processing_state == REJECTED:
            Pool().get("repertoire.notification").tell(
                [self.uploader],
                "rejection",
                self.uuid,
                "upload_rejected",
                self.rejection_details,
                name=self.rec_name,
            )
