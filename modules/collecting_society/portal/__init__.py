"""The doors for web users: the JSON-RPC facade, and the routes."""

from . import gate
from .routes import match as match_route
from .routes import monitoring, sword, tus, upload

__all__ = ["gate", "match_route", "monitoring", "sword", "tus", "upload"]
