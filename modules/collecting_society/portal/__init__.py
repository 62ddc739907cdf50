"""The doors for web users: the JSON-RPC facade, and the routes."""

from . import gate, match
from .routes import monitoring, sword, tus, upload

__all__ = ["gate", "match", "monitoring", "sword", "tus", "upload"]
