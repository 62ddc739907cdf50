"""The client's dialogue for uploading a file in a web user's name."""

import hashlib

from trytond.model import ModelView, fields
from trytond.pool import Pool
from trytond.transaction import without_check_access
from trytond.wizard import Button, StateAction, StateView, Wizard

from ...common.entered import require_validated
from ...common.values import Values
from ..exceptions import IngestError
from .upload import clean_name


class UploadStart(ModelView):
    __name__ = "repertoire.upload.start"

    web_user = fields.Many2One(
        "web.user", "Web User", required=True, domain=[("email_valid", "=", True)]
    )
    file = fields.Binary(
        "File",
        required=True,
        filename="name",
        help="It is held in memory. Send very large files with “society upload”.",
    )
    name = fields.Char("File Name", required=True)
    confirmed = fields.Boolean("The web user has confirmed that the content is theirs")


class UploadFor(Wizard):
    __name__ = "repertoire.upload.for"

    start = StateView(
        "repertoire.upload.start",
        "collecting_society.upload_start_view_form",
        [
            Button("Cancel", "end", "tryton-cancel"),
            Button("Upload", "upload", "tryton-ok", default=True),
        ],
    )
    upload = StateAction("collecting_society.act_content_uploaded")

    @without_check_access
    def do_upload(self, action: Values) -> tuple[Values, Values]:
        """Take the way of any upload, under a session that lasts as long."""
        Session, start = Pool().get("web.user.session"), self.start
        if not start.confirmed:
            raise IngestError("upload_unconfirmed")
        require_validated(start.web_user)
        name, data = clean_name(start.name), bytes(start.file)
        (session,) = Session.search([("key", "=", start.web_user.new_session())])
        digest = hashlib.sha256(data).hexdigest()
        Upload = Pool().get("repertoire.upload")
        _, content = Upload.receive_chunk(session, name, len(data), digest, 0, data)
        Session.delete([session])
        start.file = None  # Or Tryton would store it with the wizard's state.
        return action, {"res_id": [content.id]}
