"""Computing the formulas of a workbook as Excel would, with formualizer."""
