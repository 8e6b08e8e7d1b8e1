"""Uploads and downloads: the routes over `app.formats`."""
