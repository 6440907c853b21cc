"""Threads, bolted joints, splines and press fits."""
