"""Stop, pump, compressor, engine and safety valves."""
