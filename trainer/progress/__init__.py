"""What a person has answered, by pack and code."""
