"""The import paths of earlier releases, each with its successor."""

MOVED = {"station": "station.calls", "station_rebuild": "station.rebuilding"}
