"""Units and their dimensions, the quantities that they measure, and numbers as people type them."""
