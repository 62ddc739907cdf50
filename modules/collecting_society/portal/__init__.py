"""The doors for web users: the JSON-RPC facade, and the routes."""

from . import gate
from .routes import identify, monitoring, sword, tus, upload
from .routes import match as match_route

__all__ = ["gate", "identify", "match_route", "monitoring", "sword", "tus", "upload"]
