"""Sheets for pistons, plungers and their rods."""
