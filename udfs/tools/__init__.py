"""The MECH_ functions, which work on the other functions and on units. registry.py lists them."""
