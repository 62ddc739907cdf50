"""The commands that the manual shows, to be run as they stand there."""

import re
import shlex
import subprocess
import sys
from functools import cache
from pathlib import Path

from docutils import core, nodes
from docutils.parsers.rst import Directive, directives

from .cache import PROJECT
from .site import environment

PAGES = [PROJECT / "README.rst", *sorted(PROJECT.glob("docs/*.rst"))]
# The others install packages, or make users and services: they would change the machine.
PROGRAMS = re.compile(r"(society|trytond-admin|curl|pdfdetach|sha256sum) ")


class TableOfContents(Directive):
    """Only Sphinx knows it."""

    has_content = True
    option_spec = {"caption": str, "hidden": directives.flag}

    def run(self):
        return []


directives.register_directive("toctree", TableOfContents)


@cache
def document(page):
    """Raises on a fault in the markup."""
    settings = {"halt_level": 2, "syntax_highlight": "none"}
    return core.publish_doctree(page.read_text(encoding="utf-8"), settings_overrides=settings)


@cache
def commands():
    lines = [
        " ".join(line.partition("  #")[0].split())
        for page in PAGES
        for block in document(page).findall(nodes.literal_block)
        for line in block.astext().replace("\\\n", " ").splitlines()
    ]
    lines = [re.sub(r"^(runuser -u society -- |\.venv/bin/)", "", line) for line in lines]
    return list(dict.fromkeys(filter(PROGRAMS.match, lines)))


def shown(pattern, own=()):
    """Return the commands that begin so, with the test's own paths in place of the manual's."""
    found = [command for command in commands() if re.match(pattern, command)]
    assert found, f"The manual has no command like {pattern}"
    for example, value in dict(own).items():
        found = [command.replace(example, str(value)) for command in found]
    return found


def words(command):
    """Return those after the program."""
    return shlex.split(command)[1:]


def run(lines, folder):
    """Run them in a shell, up to the first that fails, and return what they print."""
    variables = environment()
    variables["PATH"] = f"{Path(sys.executable).parent}:{variables['PATH']}"
    command = ["bash", "-ec", "\n".join(lines)]
    result = subprocess.run(
        command, cwd=folder, env=variables, input="", capture_output=True, text=True
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout
