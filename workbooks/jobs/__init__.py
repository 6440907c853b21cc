"""What a user asks for, a folder each. A folder's job.py is where it starts."""
