"""Live calls and radio runs: their scripts, how they play, and how they are marked."""
