"""A web user who speaks plain HTTP to the routes."""

from urllib.parse import quote

import requests

from .site import ADA, PASSWORDS

MIB = 1024 * 1024


class WebUser:
    def __init__(self, site, email=ADA):
        self.site = site
        credentials = {"email": email, "password": PASSWORDS["SOCIETY_PASSWORD"]}
        self.key = requests.post(f"{site.url}/upload/session", json=credentials).json()["key"]

    @classmethod
    def new(cls, site, email):
        """A further one, for a test that counts what a user has on a shared site."""
        values = {"email": email, "email_valid": True, "password": PASSWORDS["SOCIETY_PASSWORD"]}
        site.admin.call("web.user.create", [values])
        return cls(site, email)

    def request(self, method, path, headers=(), **options):
        headers = {"Authorization": f"Bearer {self.key}", **dict(headers)}
        response = requests.request(method, f"{self.site.url}/{path}", headers=headers, **options)
        assert response.status_code != 500, response.text
        return response

    def chunk(self, name, data, begin, end, **headers):
        """Send data[begin:end]."""
        end = min(end, len(data))
        headers["Content-Range"] = f"bytes {begin}-{end - 1}/{len(data)}"
        headers["Content-Disposition"] = f"attachment; filename*=UTF-8''{quote(name)}"
        return self.request("POST", "upload", headers, data=data[begin:end])

    def send(self, name, data, size=MIB, begin=0):
        for at in range(begin, len(data), size):
            response = self.chunk(name, data, at, at + size)
            assert response.ok, response.text
        return response.json()

    def upload(self, path):
        return self.send(path.name, path.read_bytes())["uuid"]

    def status(self, uuid):
        return self.request("GET", f"upload/{uuid}").json()

    def call(self, method, *arguments):
        """Call the portal API, as the portal does for this user."""
        return self.site.portal.call(f"portal.{method}", self.key, *arguments)
