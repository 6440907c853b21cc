"""Workbooks that need no add-in."""
