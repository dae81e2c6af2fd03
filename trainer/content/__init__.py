"""Commands that read packs and need no installation."""
