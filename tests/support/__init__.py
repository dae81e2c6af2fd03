"""What tests share: builders, a client that acts as a person, and a browser."""
