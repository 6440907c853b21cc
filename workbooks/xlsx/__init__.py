"""Reading .xlsx files, and patching them in place."""
