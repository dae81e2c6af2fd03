"""The one agency that an installation serves."""
