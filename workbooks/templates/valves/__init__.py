"""Sheets for valves."""
