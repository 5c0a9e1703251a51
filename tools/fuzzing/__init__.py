"""What tools/fuzz.py feeds to the readers, and how."""
