from trytond.i18n import gettext
from trytond.pool import Pool

from ..common.values import Answer, WebUser
from ..ingest import settings as ingest_settings
from ..workflow import settings
from .facade import Facade, reads


class Site(Facade):
    __name__ = "portal.site"

    @classmethod
    @reads
    def about(cls, visitor: WebUser | None) -> Answer:
        """Say what a portal must know before it shows a page. Another module adds its own."""
        return {
            "name": gettext("collecting_society.msg_site_name"),
            "languages": Pool().get("ir.lang").get_translatable_languages(),
            "sends_mail": settings.has_mail_server(),
            "shows_tokens": settings.shows_tokens(),
            "max_call_size": ingest_settings.number("max_call_size"),
            "private_fields": {
                kind: [name for name, is_public in fields.items() if not is_public]
                for kind in ("artist", "release", "creation")
                if (fields := Pool().get(f"repertoire.{kind}")._publicity)
            },
            "has_royalties": False,
        }
