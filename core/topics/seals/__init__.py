"""Gaps, cup seals, stuffing boxes and gaskets."""
