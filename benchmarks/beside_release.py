"""The everyday bulk paths, today and in release 8.0.0, on PostgreSQL."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from .deposit import table

RELEASE = "841c16c"
PROJECT = Path(__file__).parents[1]


def install_release() -> Path:
    """Return a folder with its source and an environment of its own."""
    folder = PROJECT / "build/release"
    if not (folder / "installed").exists():
        folder.mkdir(parents=True, exist_ok=True)
        source = subprocess.check_output(["git", "archive", RELEASE], cwd=PROJECT)
        subprocess.run(["tar", "-x", "-C", folder], input=source, check=True)
        subprocess.run([sys.executable, "-m", "venv", "--clear", folder / ".venv"], check=True)
        install = [folder / ".venv/bin/pip", "install", "-qq", "--editable", f"{folder}[test]"]
        subprocess.run(install, check=True)
        (folder / "installed").touch()
    return folder


def seconds(python: Path | str, project: Path, catalogue: str) -> dict[str, float]:
    command = [python, Path(__file__).parent / "elsewhere/bulk_paths.py", catalogue]
    return json.loads(subprocess.check_output(command, cwd=project))


def main() -> None:
    release = install_release()
    with tempfile.NamedTemporaryFile() as catalogue:
        Path(catalogue.name).write_bytes(table(5000, 3000))
        before = seconds(release / ".venv/bin/python", release, catalogue.name)
        today = seconds(sys.executable, PROJECT, catalogue.name)
    for name, took in today.items():
        print(
            f"{name}: {took:.2f} s, in 8.0.0 {before[name]:.2f} s;"
            f" {before[name] / took:.1f} times as fast (target: at least 3)"
        )
