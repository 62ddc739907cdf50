"""Files, their checksums and copies, and the disks that hold them."""
