"""Writing our own workbooks: the templates, the self-test and the LAMBDA starter."""
