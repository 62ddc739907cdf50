"""The doors for web users."""

from . import gate, monitoring_routes, sword_routes, tus_routes, upload_routes

__all__ = ["gate", "monitoring_routes", "sword_routes", "tus_routes", "upload_routes"]
