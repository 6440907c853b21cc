"""Reading and patching .xlsx files in place, and computing their formulas."""
