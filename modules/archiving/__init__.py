"""Files, their checksums and copies, and the disks that hold them."""

from .sqlite_transactions import know_all_capitals, restore_borrowed_connections, sync_each_commit

restore_borrowed_connections()
sync_each_commit()
know_all_capitals()
