"""Sheets for gaps, cup seals and stuffing boxes."""
