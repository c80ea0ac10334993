"""Widgets for Processing's dialogs, batch table and model designer."""
