"""Expressions, and how they are printed as mathematics."""
