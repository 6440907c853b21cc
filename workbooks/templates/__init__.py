"""The templates' definitions, in a folder for each subject of core/topics."""
