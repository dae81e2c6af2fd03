"""Continuing-education hours: measured time, outside training, requirements and transcripts."""
