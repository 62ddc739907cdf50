"""Tells the owner of an email that an artist was named with, also if they have no account."""

from email.message import EmailMessage

from trytond import config
from trytond.i18n import gettext
from trytond.modules.archiving.mail import connect_after_commit
from trytond.pool import Pool
from trytond.sendmail import send_message_transactional

from ..commits.committable import Committable
from ..settings import has_mail_server


def tell_address(email: str, artist: Committable, wording: str) -> None:
    pool = Pool()
    about = {"name": artist.public_name or artist.name, "code": artist.code}
    if users := pool.get("web.user").search([("email", "=", email), ("email_valid", "=", True)]):
        pool.get("repertoire.notification").tell(users, "claim", artist.code, wording, **about)
    elif has_mail_server():
        text = gettext(f"collecting_society.msg_notice_{wording}", **about)
        message = EmailMessage()
        message["From"], message["To"] = config.get("email", "from"), email
        # Mail programs would decode a name that looks like an encoded word.
        message["Subject"] = text.partition("\n")[0].replace("=?", "= ?")
        message["Auto-Submitted"] = "auto-generated"
        message.set_content(text, cte="quoted-printable")
        connect_after_commit()
        send_message_transactional(message)
