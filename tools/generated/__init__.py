"""What tools/rebuild.py writes, a module for each kind."""
