"""Pistons, plungers and their rods."""
