"""The doors for web users."""

from . import monitoring_routes, tus_routes, upload_routes

__all__ = ["monitoring_routes", "tus_routes", "upload_routes"]
