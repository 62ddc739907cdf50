"""Times the bulk paths of the project in the current folder, which may be an older release."""

import json
import sys
import time
from pathlib import Path

sys.path[0] = str(Path.cwd())

from benchmarks.in_process import database  # noqa: E402
from benchmarks.repertoire import time_commit  # noqa: E402

with database("postgresql"):
    from trytond.pool import Pool

    from tests.support.database import rolled_back
    from tests.support.label import Label

    Pool.test = False
    commit = min(time_commit(1000) for _ in range(3))
    with rolled_back() as pool:
        label, start = Label(pool), time.perf_counter()
        label.deposit(Path(sys.argv[1]).read_bytes())
        deposit = time.perf_counter() - start
names = "Committing 1,000 creations", "Depositing 10,000 rows with 3,000 contributors"
print(json.dumps(dict(zip(names, (commit, deposit), strict=True))))
