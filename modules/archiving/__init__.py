"""Files, their checksums and copies, and the disks that hold them."""

from society_storage.former_names import keep_importable

from .moved import MOVED
from .sqlite_transactions import know_all_capitals, restore_borrowed_connections, sync_each_commit

keep_importable(__name__, MOVED)
restore_borrowed_connections()
sync_each_commit()
know_all_capitals()
