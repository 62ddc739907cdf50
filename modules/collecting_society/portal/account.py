from dataclasses import replace

from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool
from trytond.transaction import inactive_records

from ..common.batching import batches
from ..common.clock import iso_time
from ..common.entered import check_page
from ..common.settings import limit as configured
from ..common.values import Answer, Entered, Page, WebUser
from ..ingest.exceptions import IngestError
from .facade import Facade, reads, writes
from .personal_data import SECTIONS, Section
from .session import read_secrets

CHANGES = "new_email former_emails erasure_requested_at erasure_reason"


class Account(Facade):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        """A module that stores anything about a web user adds a section for it."""
        account = SECTIONS["account"]
        return SECTIONS | {"account": replace(account, fields=f"{account.fields} {CHANGES}")}

    @classmethod
    @reads
    def get(cls, user: WebUser) -> Answer:
        """Say who is logged in."""
        user = type(user)(user.id)
        party = user.party
        return {
            "email": user.email,
            "name": party and party.name,
            "language": party and party.lang and party.lang.code,
            "languages": Pool().get("ir.lang").get_translatable_languages(),
            "new_email": user.pending_email,
            "erasure_requested": iso_time(user.erasure_requested_at),
        }

    @classmethod
    @writes
    def change_email(cls, user: WebUser, email: str, parameters: Entered) -> Answer:
        user.ask_for_email(email, read_secrets(parameters).get("password"))
        return cls.get(user)

    @classmethod
    @writes
    def confirm_email(cls, user: WebUser, token: str) -> Answer:
        user.take_new_email(token)
        return cls.get(user)

    @classmethod
    @writes
    def change_password(cls, session: UserSession, parameters: Entered) -> None:
        values = read_secrets(parameters)
        session.user.change_password(values.get("password"), values.get("new_password"), session)

    @classmethod
    @writes
    def change_language(cls, user: WebUser, language: str) -> Answer:
        user.choose_language(language)
        return cls.get(user)

    @classmethod
    @writes
    def request_erasure(cls, user: WebUser, reason: str | None = None) -> Answer:
        user.request_erasure(reason)
        return cls.get(user)

    @classmethod
    @writes
    def withdraw_erasure(cls, user: WebUser) -> Answer:
        user.withdraw_erasure()
        return cls.get(user)

    @classmethod
    @reads
    def export(
        cls, user: WebUser, section: str | None = None, offset: int = 0, limit: int | None = None
    ) -> Page | dict[str, Page]:
        """Return all that is held on a web user, by section, or one page of one section."""
        sections = cls.sections()
        if section is None:
            return {name: _page(each, user, 0, None) for name, each in sections.items()}
        if not isinstance(section, str) or section not in sections:
            raise IngestError("invalid:section", "export_section", names=", ".join(sections))
        limit = configured("max_page_size") if limit is None else limit
        check_page(offset, limit)
        return _page(sections[section], user, offset, limit)


def _page(section: Section, user: WebUser, offset: int, limit: int | None) -> Page:
    Model = Pool().get(section.model)
    with inactive_records():
        found = Model.search_read(section.domain(user), order=[("id", "ASC")], fields_names=["id"])
    ids = [row["id"] for row in found][offset:][:limit]
    items = [section.show(record, user) for batch in batches(ids) for record in Model.browse(batch)]
    return {"total": len(found), "items": items}
