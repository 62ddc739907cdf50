"""The keys of what the portal shows of a stored home, whose money is collected and paid out."""

from contextlib import suppress

from tests.support.site import RpcError
from tests.support.web import WebUser

from .answers import key_paths

WITHOUT_ARGUMENTS = """
    account.get dashboard.get member.applications recording.limits site.about statement.held
    statement.unclaimed unidentified.claims
"""
# What each list is called, and the calls that take one of its codes.
LISTS = {
    "agreement.find": "get",
    "artist.mine": "get creations groups history releases societies",
    "consent.find": "",
    "creation.mine": "get history commit_plan",
    "dispute.find": "get statements",
    "gig.find": "",
    "invoice.find": "get file",
    "license.find": "get",
    "licensee.find": "get",
    "mandate.find": "get",
    "member.find": "get",
    "release.mine": "get history",
    "share.find": "get",
    "split.find": "",
    "statement.find": "get lines file",
    "succession.find": "get",
    "tariff.find": "get",
    "transparency.find": "get",
    "unidentified.find": "get",
    "usage.find": "get lines",
}
CODES = ("code", "number", "line", "year", "artist")


def _readings(user):
    def read(method, *arguments):
        """What is refused to everybody shows as lost keys."""
        with suppress(RpcError):
            return method, user.call(method, *arguments)
        return method, {}

    yield from map(read, WITHOUT_ARGUMENTS.split())
    for listing, methods in LISTS.items():
        yield (page := read(listing))
        for item in page[1].get("items", ()):
            for method in methods.split():
                code = next(item[name] for name in CODES if name in item)
                yield read(f"{listing.partition('.')[0]}.{method}", code)


def reading_keys(site, emails):
    return {
        f"reading portal.{method} {path}"
        for email in emails
        for method, answer in _readings(WebUser(site, email))
        for path in key_paths(answer)
    }
