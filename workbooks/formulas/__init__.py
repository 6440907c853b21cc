"""The formula language of spreadsheets: reading a formula, and writing one."""
