"""What generated code calls. The same code runs on floats and on NumPy arrays."""
