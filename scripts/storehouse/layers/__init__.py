"""What a harddisk is built of, and how each layer is opened: partitions, RAID, LUKS and LVM."""
