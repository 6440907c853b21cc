"""What a formula is declared with, and how a declaration runs on floats, arrays and expressions."""
