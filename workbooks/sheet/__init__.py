"""Calculation sheets: defining one, writing it as a workbook, and reading it back."""
