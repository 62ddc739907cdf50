import json
from datetime import date, datetime
from functools import partial
from typing import Any

import click
from tqdm import tqdm

from society_storage.paths import Home

from ...errors import CommandError
from ...options import home_option
from ..database import in_transaction
from ..pool import Pool
from .running import as_the_server_would
from .usage_add import DAY

TRIES = 3


@click.command()
@home_option
@click.option("--until", type=DAY, metavar="DAY", help="The last day of payment; today by default.")
@click.option("--post", is_flag=True, help="Book it, for good. Without this it is a trial.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
def distribute(home: Home, until: datetime | None, post: bool, as_json: bool) -> None:
    """Share out the money that has arrived, and correct earlier runs."""
    answer = share_out(home, until.date() if until else None, post)
    if as_json:
        click.echo(json.dumps(answer))
        return
    click.echo(f"{answer['code']}: {answer['state']}" if answer["code"] else "Nothing is new.")
    for name in ("received", "deducted", "credited", "held", "unidentified"):
        click.echo(f"{name:14}{answer[name]:>16}")


def share_out(home: Home, until: date | None, post: bool) -> dict[str, Any]:
    """It starts again if another run is posted meanwhile, or the books change."""
    for _ in range(TRIES):
        run, pieces = as_the_server_would(home, partial(_begin, until=until, post=post))
        for parts in tqdm(pieces, unit="piece", disable=None, leave=False):
            in_transaction(home, partial(_work_out, parts=parts))
        in_transaction(home, partial(_finish, run=run))
        if answer := as_the_server_would(home, partial(_end, id_=run, post=post)):
            return answer
    raise CommandError("The books keep changing, so nothing was posted. Try again.")


def _begin(pool: Pool, until: date | None, post: bool) -> tuple[int, list[list[int]]]:
    from trytond.modules.royalties.common.errors import RoyaltiesError

    if post and pool.get("royalties.configuration")(1).needs_second_person:
        raise RoyaltiesError("second_person")
    (run,) = pool.get("royalties.run").create([{"until": until}])
    return run.id, [list(map(int, parts)) for parts in run.prepare()]


def _work_out(pool: Pool, parts: list[int]) -> None:
    pool.get("royalties.run.part").work_out(parts)


def _finish(pool: Pool, run: int) -> None:
    pool.get("royalties.run").finish([run])


def _end(pool: Pool, id_: int, post: bool) -> dict[str, Any] | None:
    from trytond.modules.royalties.common.errors import RoyaltiesError

    Run = pool.get("royalties.run")
    pool.get("archiving.turnstile").enter("royalties.books")
    if not (runs := Run.search([("id", "=", id_)])):
        return None
    if runs[0].error:
        raise CommandError(runs[0].error)
    answer = runs[0].summary() if runs[0].state == "trial" else None
    if answer and runs[0].is_empty:
        answer |= {"code": None, "state": None}
    elif answer and post:
        try:
            Run.post(runs)
        except RoyaltiesError as error:
            if error.description != "run_outdated":
                raise
            answer = None
        else:
            answer["state"] = "posted"
    # A script leaves only its latest trial behind.
    left = [("create_uid", "=", 0), ("state", "in", ["draft", "trial"]), ("id", "<", id_)]
    Run.delete(Run.search(left))
    if not (answer and answer["code"]):
        Run.delete(runs)
    return answer
