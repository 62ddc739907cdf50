import datetime as dt
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.transaction import check_access

from tests.support.database import rolled_back
from tests.support.jobs import findings, uploaded, work_off, worker

PAST = dt.datetime(2020, 1, 1)


@pytest.fixture
def Job(pool):
    return pool.get("repertoire.job")


@pytest.fixture
def job(pool):
    return uploaded(pool).jobs[0]


@pytest.fixture
def now(monkeypatch):
    """Stop the jobs' clock."""
    instant = dt.datetime.now()
    stopped = SimpleNamespace(datetime=SimpleNamespace(now=lambda: instant), timedelta=dt.timedelta)
    monkeypatch.setattr("trytond.modules.collecting_society.ingest.jobs.job.dt", stopped)
    return instant


def offered(Job, with_paused=False, **changes):
    return [x["id"] for x in Job.offers(worker() | changes, ["preview"], 0, with_paused)]


def test_a_worker_that_lost_its_lease_records_nothing(pool, Job, job):
    first = Job.claim(job.id, worker("one"))
    assert Job.claim(job.id, worker("far", host="elsewhere")) is None
    job.change(lease_until=PAST)
    Job.renew(worker("one"), [(job.id, first["token"])])
    assert Job.finalize(job.id, first["token"], findings(pool, first)) is None
    second = Job.claim(job.id, worker("far", host="elsewhere"))
    assert Job.fail(job.id, first["token"], "late", False) is None
    assert (job.state, job.worker, job.token) == ("claimed", "far", second["token"])


def test_passing_faults_pause_longer_and_longer_up_to_a_limit(Job, job, now):
    pauses = []
    while job.state == "ready":
        Job.fail(job.id, Job.claim(job.id, worker())["token"], "disk full", True)
        if job.retry_at:
            pauses.append((job.retry_at - now).total_seconds())
            assert (offered(Job), offered(Job, with_paused=True)) == ([], [job.id])
    assert pauses[:4] + pauses[-1:] == [1, 2, 4, 8, 600]
    assert (len(pauses), job.state, job.error, job.worker) == (49, "held", "disk full", "one")
    assert job.content.processing_state == "uploaded"
    Job.retry([job])
    assert (offered(Job), job.attempts) == ([job.id], 0)


def test_only_a_file_that_keeps_killing_workers_is_held(Job, job):
    claims = [Job.claim(job.id, worker(process=str(number))) for number in range(52)]
    assert [bool(claim) for claim in claims] == [True] * 50 + [False] * 2
    assert (job.state, job.error[:15]) == ("held", "50 workers died")


def test_an_operator_cancels_and_restricts(pool, Job, job):
    claim = Job.claim(job.id, worker())
    with check_access():
        Job.cancel([job])
        with pytest.raises(UserError, match="Use the buttons"):
            Job.write([job], {"state": "done"})
        Job.write([job], {"allowed_workers": "two, three"})
    assert Job.finalize(job.id, claim["token"], findings(pool, claim)) is None
    with pytest.raises(UserError, match="is held by now"):
        Job.cancel([job])
    Job.retry([job])
    assert Job.claim(job.id, worker("one")) is None
    assert offered(Job, storage="other") == []
    assert Job.claim(job.id, worker("two") | {"storage": "other"}) is None
    assert Job.claim(job.id, worker("three"))


def test_a_stored_outcome_survives_its_worker(pool, Job, job):
    first = Job.claim(job.id, worker("one"))
    Job.finalize(job.id, first["token"], findings(pool, first))
    second = Job.claim(job.id, worker("two"))
    assert (job.state, second["outcome"]["state"]) == ("finalizing", "previewed")
    assert Job.finish(job.id, second["token"], worker("two"), True)["stage"] == "checksum"
    assert job.content.length == 100


@pytest.mark.parametrize("stage", ["preview", "checksum", "fingerprint", "drop", "archive"])
@pytest.mark.parametrize("wrong", [{"storage_hostname": "other"}, {"processing_state": "archived"}])
def test_a_content_that_is_not_valid_at_a_stage_becomes_unknown(pool, Job, stage, wrong):
    content = work_off(pool, uploaded(pool), until=stage)
    content.write([content], wrong)
    (job,) = Job.search([("content", "=", content.id), ("state", "=", "ready")])
    claimed = Job.claim(job.id, worker())
    assert (claimed["stage"], claimed["is_valid"]) == (stage, False)
    assert Job.finalize(job.id, claimed["token"], {"is_invalid": True})["state"] == "unknown"
    assert Job.finish(job.id, claimed["token"], worker(), True) is None
    assert (content.path, content.is_original) == (content.staged_path("unknown"), False)


def test_chunk_checksums_that_are_not_present_are_saved(pool, Job):
    content = work_off(pool, uploaded(pool), until="checksum")
    (job,) = Job.search([("content", "=", content.id), ("state", "=", "ready")])
    claimed, chunk = Job.claim(job.id, worker()), (0, 0, "a" * 64)
    assert claimed["chunks"] == []
    Job.finalize(job.id, claimed["token"], findings(pool, claimed) | {"chunks": [list(chunk)]})
    assert list(pool.get("archiving.checksum").chunks_of(content)) == [chunk]


def test_a_copy_that_was_damaged_while_another_was_awaited_is_delivered_again(pool, Job):
    content = work_off(pool, uploaded(pool), until="archive")
    (job,) = Job.search([("content", "=", content.id), ("state", "=", "ready")])
    findings(pool, Job.claim(job.id, worker()))
    assert Job.claim(job.id, worker())["copies"] == ["A1"]
    pool.get("archiving.copy").write(list(content.copies), {"inbox": "damaged"})
    assert Job.claim(job.id, worker())["copies"] == []


def test_the_queues(pool, Job, job):
    job.change(waiting_since=dt.datetime.now() - dt.timedelta(hours=1))
    Job.claim(uploaded(pool).jobs[0].id, worker())
    work_off(pool, uploaded(pool))
    (queue,) = pool.get("repertoire.job.queue").search([])
    assert (queue.stage, queue.unfinished, queue.waiting, queue.running) == ("preview", 2, 1, 1)
    assert queue.oldest_wait.total_seconds() == pytest.approx(3600, abs=30)


def test_new_preview_settings_make_the_job_modified(pool, job):
    content = work_off(pool, job.content)
    content.write([content], {"preview_begin": 5})
    assert job.state == "done"
    content.write([content], {"preview_mode": "cut"})
    assert (job.state, job.modified_by, bool(job.modified_at)) == (
        "modified",
        "Administrator",
        True,
    )
    assert work_off(pool, content).processing_state == "archived"
    assert (job.state, content.preview_hash) == ("done", content.preview_inputs_hash())
    with pytest.raises(UserError, match="starts inside the recording"):
        content.write([content], {"preview_begin": 101})


def test_an_administrator_edits_nothing_but_the_preview(job):
    content = job.content
    with check_access():
        content.write([content], {"preview_mode": "none"})
        with pytest.raises(UserError, match="Only the preview"):
            content.write([content], {"processing_state": "archived"})


def test_settings_that_change_during_a_render_are_rendered_too(pool, Job, job):
    claim = Job.claim(job.id, worker())
    profile = pool.get("repertoire.preview.profile").standard()
    profile.write([profile], {"segment_length": 10})
    Job.finalize(job.id, claim["token"], findings(pool, claim))
    Job.finish(job.id, claim["token"], worker(), False)
    assert job.state == "modified"


def test_only_a_living_original_makes_duplicates(pool):
    original, copy = (work_off(pool, uploaded(pool), "same") for _ in "12")
    assert (copy.rejection_reason, copy.duplicate_of) == ("checksum_collision", original)
    assert original.discard() is False
    copy.process_again([copy])
    assert work_off(pool, copy, "same").processing_state == "archived"


ACTIONS = ["claim", "advance", "advance", "advance", "fail", "hold", "expire", "cancel", "retry"]


@settings(max_examples=8)
@given(
    st.lists(
        st.tuples(st.sampled_from(ACTIONS), st.integers(0, 1), st.integers(0, 1)),
        min_size=20,
        max_size=60,
    )
)
def test_whatever_workers_and_operators_do_one_of_two_equal_files_wins(database, steps):
    with rolled_back() as pool:
        Job = pool.get("repertoire.job")
        contents, claims = [uploaded(pool), uploaded(pool)], {}
        for action, which, who in steps:
            job, me = contents[which].jobs[0], worker(str(who))
            claim = claims.get((which, who))
            lease = claim and (claim["id"], claim["token"])
            if action == "claim" or (action == "advance" and not claim):
                claims[which, who] = Job.claim(job.id, me)
            elif action == "advance" and Job(claim["id"]).outcome:
                claims[which, who] = Job.finish(*lease, me, True)
            elif action == "advance" and not Job.finalize(*lease, findings(pool, claim, "same")):
                claims[which, who] = None
            elif action in ("fail", "hold") and claim:
                Job.fail(*lease, "fault", action == "fail")
            elif action == "expire" and job.lease_until:
                job.change(lease_until=PAST)
            elif (action, job.state) in (
                ("cancel", "ready"),
                ("cancel", "claimed"),
                ("retry", "held"),
            ):
                getattr(Job, action)([job])
            for content in contents:
                is_settled = content.processing_state in ("archived", "rejected")
                assert sum(job.state != "done" for job in content.jobs) == (not is_settled)
        for job in Job.search([("state", "!=", "done")]):
            job.hold("")
            Job.retry([job])
        states = [work_off(pool, content, "same").processing_state for content in contents]
        assert sorted(states) == ["archived", "rejected"]
