"""Runs of questions with feedback after each."""
