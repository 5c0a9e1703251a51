"""Many cases at once: columns in, columns out, with an outcome for each row."""
