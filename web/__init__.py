"""The members' site. It knows the back office only through the portal API and the upload routes."""
