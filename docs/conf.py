"""The settings of Sphinx, for `make docs`."""

from importlib import metadata
from urllib.parse import urlsplit

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.logging import getLogger

project = "Collecting Society"
release = metadata.version("collecting-society")
highlight_language = "text"
html_title = f"{project} {release}"
html_show_copyright = False
html_static_path = ["static"]
html_theme_options = {"page_width": "1200px", "sidebar_width": "230px"}


def link_built_pages(app: Sphinx, document: nodes.document, name: str) -> None:
    """The pages link to each other's sources, so that they can be read in the repository too."""
    for link in document.findall(nodes.reference):
        target = urlsplit(link.get("refuri", ""))
        if not target.scheme and target.path.endswith(".rst"):
            page = target.path.removesuffix(".rst")
            if page not in app.env.found_docs:
                getLogger(__name__).warning("There is no page %s.", target.path, location=link)
            link["refuri"] = target._replace(path=app.builder.get_relative_uri(name, page)).geturl()


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", link_built_pages)
