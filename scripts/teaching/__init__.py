"""The neural teacher behind scripts/teach. Nothing of it ships with linga."""
