"""The `mechcells` command. Each command imports what it needs itself, so that start-up is short."""
