"""Sheets for brakes."""
