"""The Overview shows a storehouse that is away."""

from trytond.transaction import Transaction, check_access

from tests.support.jobs import findings, uploaded, work_off, worker


def waiting_for(pool, group):
    groups = [("add", [pool.get("ir.model.data").get_id(group)])]
    (user,) = pool.get("res.user").create([{"login": group, "groups": groups}])
    Waiting = pool.get("repertoire.waiting")
    with Transaction().set_user(user.id), check_access():
        rows = [row for row in Waiting.search([]) if row.count]
        return {
            row.duty: pool.get(row.action.res_model).search_read(
                row.domain, fields_names=["delivery_fault" if row.duty == "deliveries" else "error"]
            )
            for row in rows
        }


def test_staff_see_what_waits_for_a_storehouse_and_why(pool):
    Job, content = pool.get("repertoire.job"), work_off(pool, uploaded(pool), until="archive")
    (job,) = Job.search([("stage", "=", "archive")])
    assert not content.search([("delivery_fault", "!=", None)])
    fault = "HH1: Mount the storehouse."
    Job.confirm_copies(job.id, Job.claim(job.id, worker())["token"], {}, [fault])
    assert waiting_for(pool, "archiving.group_storehouse") == {
        "deliveries": [{"id": content.id, "delivery_fault": fault}]
    }
    assert waiting_for(pool, "collecting_society.group_repertoire_admin") == {
        "failing_jobs": [{"id": job.id, "error": fault}]
    }
    assert content.search([("delivery_fault", "ilike", "%hh1%")]) == [content]
    claimed = Job.claim(job.id, worker())
    Job.finalize(job.id, claimed["token"], findings(pool, claimed))
    Job.finish(job.id, claimed["token"], worker(), False)
    assert content.search([("delivery_fault", "=", None)]) == [content]
