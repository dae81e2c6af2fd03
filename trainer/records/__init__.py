"""The record of who was asked what and how they answered. Every other feature builds on it."""
