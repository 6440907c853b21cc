"""Sheets for bolted joints and splines."""
