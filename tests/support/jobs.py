"""Plays the worker against the models, without files or a server."""

import hashlib

from society_storage.fingerprints import pack

HOST = "testhost"


def worker(name="one", host=HOST, process=None):
    return {"name": name, "host": host, "process": process or name, "storage": HOST}


def uploaded(pool, uploader=None, name="song.flac"):
    """Return a content with its first job, as the upload route leaves it."""
    if uploader is None:
        found = pool.get("web.user").search([("email", "=", "uploader@example.org")])
        values = {"email": "uploader@example.org", "email_valid": True}
        (uploader,) = found or pool.get("web.user").create([values])
    values = {"size": 1, "name": name, "uploader": uploader.id, "mime_type": "audio/flac"}
    values |= {"processing_state": "uploaded", "storage_hostname": HOST}
    (content,) = pool.get("archiving.content").create([values])
    content.write([content], {"path": content.staged_path("uploaded")})
    pool.get("repertoire.job").enqueue(content, "preview")
    return content


def findings(pool, job, data=None, values=None):
    """Return a stage's findings. Contents with the same `data` have the same checksum."""
    if job["stage"] == "archive":
        Storehouse = pool.get("archiving.storehouse")
        if not Storehouse.search([("code", "=", "A1")]):
            Storehouse.create([{"code": "A1", "admin": 1}])
        pool.get("repertoire.job").confirm_copies(
            job["id"], job["token"], {"A1": job["sha256"]}, []
        )
    return {
        "length": 100.0,
        "preview_hash": job.get("recipe_hash"),
        "sha256": hashlib.sha256((data or job["uuid"]).encode()).hexdigest(),
        "probes": [{"values": b"" if values is None else pack(values)}],
        "program": "none",
        "loudness": "10ff",
        "preview": b"OggS",
        "excerpt": b"RIFF",
    }


def work_off(pool, content, data=None, until=None, values=None):
    """Do all of a content's jobs, or those before a stage."""
    Job = pool.get("repertoire.job")
    waiting = [("content", "=", content.id), ("state", "in", ["ready", "modified"])]
    while (jobs := Job.search(waiting, order=[("id", "DESC")])) and jobs[0].stage != until:
        if not (job := Job.claim(jobs[0].id, worker())):
            assert Job(jobs[0].id).state == "done"  # It had become pointless.
            continue
        Job.finalize(job["id"], job["token"], findings(pool, job, data, values))
        Job.finish(job["id"], job["token"], worker(), False)
    return content
