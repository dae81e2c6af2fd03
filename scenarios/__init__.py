"""What is said: situations, voices and the generator."""
