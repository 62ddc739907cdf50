"""The import paths of earlier releases, each with its successor."""

MOVED = {
    "inbox": "targets.inbox",
    "local_target": "targets.local",
    "orchestration": "targets.orchestration",
    "ssh": "targets.ssh_location",
    "ssh_target": "targets.ssh",
}
