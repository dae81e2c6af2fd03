"""What is true: packs, the fact vocabulary, grading and table import."""
