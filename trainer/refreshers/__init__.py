"""Short runs chosen from each person's weak spots, and the recurring ones that a group is set."""
