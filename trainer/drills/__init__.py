"""A short assignment on one weak spot: a topic, a code, or two codes that get confused."""
