"""Who administers an object: claims, offers and invitations."""
