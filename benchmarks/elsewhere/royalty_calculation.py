"""Prints the seconds of Django-Music-Publisher's royalty calculation. It has its own venv."""

import json
import os
import sys
import time
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace

import django
from django.conf import settings
from django.core.management import call_command

folder, table = map(Path, sys.argv[1:])
os.environ["DATABASE_URL"] = ""  # It then does not check the publisher's settings.
RIGHTS = ("PR", "MR", "SR")
settings.configure(
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "peer.sqlite"}},
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "taggit",
        "music_publisher",
    ],
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates"}],
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    PUBLISHER_NAME="PUBLISHER",
    PUBLISHER_CODE="PUB",
    PUBLISHER_IPI_NAME="",
    PUBLISHER_IPI_BASE="",
    OPTION_FORCE_CASE=None,
    OPTION_FILES=False,
    **{f"PUBLISHER_SOCIETY_{right}": None for right in RIGHTS},
    **{f"PUBLISHING_AGREEMENT_PUBLISHER_{right}": Decimal("0.5") for right in RIGHTS},
)
django.setup()
from music_publisher import models  # noqa: E402
from music_publisher.royalty_calculation import RoyaltyCalculation  # noqa: E402

call_command("migrate", verbosity=0)
songs = list(enumerate(json.loads((folder / "songs.json").read_text()), 1))
writers = {writer for _, song in songs for writer in song[3]}
models.Writer.objects.bulk_create(models.Writer(id=x, last_name=f"W{x}") for x in writers)
models.Work.objects.bulk_create(models.Work(id=n, title=x[0][:60]) for n, x in songs)
models.Recording.objects.bulk_create(models.Recording(work_id=n, isrc=x[2]) for n, x in songs)
models.WriterInWork.objects.bulk_create(
    models.WriterInWork(
        work_id=n, writer_id=writer, controlled=True, capacity="C ", relative_share=100 // len(x[3])
    )
    for n, x in songs
    for writer in x[3]
)
with table.open(newline="") as file:
    options = {"in_file": table, "work_id_source": "ISRC", "work_id_column": 3, "amount_column": 6}
    options |= {"right_type_column": "p", "algo": "fee", "default_fee": Decimal(10)}
    started = time.perf_counter()
    output = Path(
        RoyaltyCalculation(SimpleNamespace(file=file, cleaned_data=options)).out_file_path
    )
    print(time.perf_counter() - started)
assert output.stat().st_size > 1.5 * table.stat().st_size, "It has matched too few rows."
output.unlink()
