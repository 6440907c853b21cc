"""Typesetting a workbook's calculation."""
