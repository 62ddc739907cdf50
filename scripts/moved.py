"""The import paths of earlier releases, each with its successor."""

MOVED = {
    "admin.demo_catalogue": "admin.demo.catalogue",
    "admin.demo_disks": "admin.demo.disks",
    "admin.demo_disputes": "admin.demo.disputes",
    "admin.demo_disputes:NEIGHBOUR": "admin.demo.claims:NEIGHBOUR",
    "admin.demo_recordings": "admin.demo.recordings",
    "admin.tune": "admin.demo.made_up_music",
    "client.sending:Status": "client.answers:UploadStatus",
    "processing.item:Findings": "/society_storage.job_protocol:Findings",
    "storehouse.activation": "storehouse.layers.activation",
    "storehouse.devices": "storehouse.layers.devices",
    "storehouse.extents": "storehouse.layers.extents",
    "storehouse.hashing": "storehouse.layers.hashing",
    "storehouse.keys": "storehouse.layers.keys",
    "storehouse.layers:Digests": "storehouse.layers.digests:Digests",
    "storehouse.layers:SAME_BYTES": "storehouse.layers.digests:SAME_BYTES",
    "storehouse.layers:Spans": "storehouse.layers.digests:Spans",
    "storehouse.layers:hash_inside": "storehouse.layers.digests:hash_inside",
    "storehouse.layers:hash_outside": "storehouse.layers.digests:hash_outside",
    "storehouse.member": "storehouse.layers.member",
}
