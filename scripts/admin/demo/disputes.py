"""An open dispute for the sample musician."""

from ..pool import Pool


def add_disputes(pool: Pool, email: str) -> None:
    """Nothing happens twice."""
    Creation = pool.get("repertoire.creation")
    (user,) = pool.get("web.user").search([("email", "=", email)])
    if pool.get("repertoire.dispute").search([("requester", "=", user.id)], limit=1):
        return
    committed = [("administrators", "=", user.id), ("commit_state", "=", "committed")]
    for song in Creation.search(committed, limit=1, order=[("id", "ASC")]):
        rights = song.describe(user)["rights"]
        guest = {"holder": {"name": "Cy Probe"}, "contribution": "mixing"}
        request = {
            "case": "change",
            "object": song.code,
            "motivation": "We forgot Cy, who mixed this recording.",
            "changes": {"rights": [*rights, guest]},
        }
        pool.get("repertoire.dispute").web_request(user, request)
