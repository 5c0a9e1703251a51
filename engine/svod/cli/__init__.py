"""The svod command: one module for each subcommand."""
