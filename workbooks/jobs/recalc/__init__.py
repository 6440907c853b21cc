"""Recalculating a workbook."""
