"""What was to follow from a part of a transaction goes when that part is taken back."""

from contextlib import contextmanager, suppress
from email.message import EmailMessage

from trytond.modules.collecting_society.common.after_commit import AfterCommit
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.sendmail import SMTPDataManager, send_message_transactional
from trytond.transaction import Transaction


@contextmanager
def taken_back():
    with suppress(LookupError), savepoint():
        yield
        raise LookupError


def mail(subject):
    message = EmailMessage()
    message["Subject"] = subject
    send_message_transactional(message)


def queued_subjects():
    return [message["Subject"] for *_, message in Transaction().join(SMTPDataManager()).queue]


def test_mail_is_taken_back_whether_or_not_some_was_queued_before(pool):
    with taken_back():
        mail("first refused")
    mail("kept")
    with savepoint():
        mail("kept too")
        with taken_back():
            mail("second refused")
    assert queued_subjects() == ["kept", "kept too"]


def test_an_action_that_waits_for_the_commit_is_taken_back(pool):
    done, transaction = [], Transaction()
    AfterCommit(lambda: done.append("kept"))
    with taken_back():
        AfterCommit(lambda: done.append("refused"))
    for manager in transaction._datamanagers:
        manager.tpc_finish(transaction)
    assert done == ["kept"]


def test_rows_and_tasks_are_taken_back(pool):
    Genre, transaction = pool.get("repertoire.genre"), Transaction()
    with taken_back():
        genres = Genre.create([{"name": "Skiffle", "code": "skiffle"}])
        Genre.__queue__.delete(genres)
        assert transaction.tasks
    assert Genre.named("skiffle") is None
    assert (transaction.tasks, transaction.create_records[Genre.__name__]) == ([], [])
