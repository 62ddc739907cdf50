"""Reads DDEX's Digital Sales Reports as flat files: Basic Audio, UGC and Radio Broadcast."""
