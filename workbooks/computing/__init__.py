"""What every job does: set a workbook's inputs, compute it, and say what was found."""
