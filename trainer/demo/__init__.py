"""A made-up agency to try the program with."""
