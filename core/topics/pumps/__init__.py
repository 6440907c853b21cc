"""Piston pumps."""
