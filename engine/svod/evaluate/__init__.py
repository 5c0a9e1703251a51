"""One case: its inputs, results, problems and trace."""
