"""Fetches what the browser needs from npm, so that no test has to."""

from society.admin.web_client import SITE_PACKAGES, Package, fetch_web_client, fetched

AXE = Package(
    "axe-core",
    "4.14.1",
    "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ==",
    {"axe.min.js": "axe.js"},
)

if __name__ == "__main__":
    fetch_web_client()
    for package in (*SITE_PACKAGES, AXE):
        fetched(package)
