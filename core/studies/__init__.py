"""Questions asked of any formula: solving it backwards, and the spread of its result."""
