"""What the spreadsheet programs need of a function: its stored name, its form and its letters."""
