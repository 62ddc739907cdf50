"""The doors for web users."""

from . import gate, match, monitoring_routes, sword_routes, tus_routes, upload_routes

__all__ = ["gate", "match", "monitoring_routes", "sword_routes", "tus_routes", "upload_routes"]
