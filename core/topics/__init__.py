"""The engineering: a folder for each subject, and in it a module for each topic."""
