"""Case files and tables of cases, in and out."""
