"""For monitoring: is the server well, and how long are the queues?"""

import os
from collections.abc import Iterator
from datetime import datetime, timedelta
from http import HTTPStatus

from trytond import config
from trytond.pool import Pool
from trytond.protocols.wrappers import Request, Response
from trytond.transaction import Transaction, check_access

from society_storage.stages import PIPELINE

from ...ingest import settings
from .http import json_response, route

GAUGES = {
    "society_jobs": "Unfinished jobs.",
    "society_oldest_wait_seconds": "How long the oldest unfinished job has waited.",
    "society_worker_last_seen_timestamp_seconds": "When a worker last called in.",
    "society_queue_tasks": "Tasks that are due in Tryton's queue, and that nobody has taken.",
    "society_queue_oldest_wait_seconds": "How long the oldest of them has waited.",
}
# Seconds that a task may wait, while no other is taken or finished.
STALLED_AFTER = 600
Sample = tuple[str, dict[str, str], float]


@route("health", "GET")
def health(request: Request) -> Response:
    """Open to everybody, so it tells nothing but whether the site works."""
    Pool().get("repertoire.job").search([], limit=1)
    if not os.access(settings.home().storage, os.W_OK):
        return json_response({"status": "storage_failed"}, HTTPStatus.SERVICE_UNAVAILABLE)
    if _is_queue_stalled():
        return json_response({"status": "queue_stalled"}, HTTPStatus.SERVICE_UNAVAILABLE)
    return json_response({"status": "ok"})


def _waits() -> list[float]:
    """Return for each due task that nobody has taken how many seconds it has waited."""
    now, names = datetime.now(), ["enqueued_at", "scheduled_at"]
    tasks = Pool().get("ir.queue").search_read([("dequeued_at", "=", None)], fields_names=names)
    since = (task["scheduled_at"] or task["enqueued_at"] for task in tasks)
    return [(now - each).total_seconds() for each in since if each <= now]


def _is_queue_stalled() -> bool:
    if not config.getboolean("queue", "worker") or max(_waits(), default=0) < STALLED_AFTER:
        return False
    since = datetime.now() - timedelta(seconds=STALLED_AFTER)
    lately = ["OR", ("dequeued_at", ">", since), ("finished_at", ">", since)]
    return not Pool().get("ir.queue").search(lately, limit=1)


@route("metrics", "GET", for_staff=True)
def metrics(request: Request) -> Response:
    """Needs the login of a Tryton user who may see the queues."""
    with Transaction().set_user(request.user_id), check_access():
        if not Pool().get("ir.model.access").check("repertoire.job.queue", raise_exception=False):
            return Response(status=HTTPStatus.FORBIDDEN)
    samples = list(_samples())
    lines = []
    for gauge, description in GAUGES.items():
        lines += [f"# HELP {gauge} {description}", f"# TYPE {gauge} gauge"]
        lines += [f"{name}{_labels(x)} {value:.0f}" for name, x, value in samples if name == gauge]
    return Response(
        "\n".join(lines) + "\n", content_type="text/plain; version=0.0.4; charset=utf-8"
    )


def _samples() -> Iterator[Sample]:
    jobs, oldest, last_seen, tasks, oldest_task = GAUGES
    waits = _waits()
    yield tasks, {}, len(waits)
    yield oldest_task, {}, max(waits, default=0)
    workers = Pool().get("repertoire.worker").search([])
    queues = {(x.hostname, x.stage): x for x in Pool().get("repertoire.job.queue").search([])}
    hosts = {settings.hostname(), *(worker.hostname for worker in workers)}
    # An empty queue is a zero, not a missing series.
    for host, stage in sorted({(host, x.name) for host in hosts for x in PIPELINE} | set(queues)):
        queue, place = queues.get((host, stage)), {"host": host, "stage": stage}
        for state in ("waiting", "running", "held"):
            yield jobs, place | {"state": state}, getattr(queue, state, 0)
        yield oldest, place, queue.oldest_wait.total_seconds() if queue else 0
    for worker in workers:
        yield (
            last_seen,
            {"host": worker.hostname, "worker": worker.name},
            worker.last_seen.timestamp(),
        )


def _labels(labels: dict[str, str]) -> str:
    escapes = str.maketrans({"\\": r"\\", '"': r"\"", "\n": r"\n"})
    return "{" + ",".join(f'{name}="{x.translate(escapes)}"' for name, x in labels.items()) + "}"
