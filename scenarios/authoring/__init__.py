"""Make and revise an agency's own pack. Each change takes a pack and returns another."""
