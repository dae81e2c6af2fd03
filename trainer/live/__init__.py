"""Live calls: the trainee asks, listens, enters and recodes."""
