"""Case files and tables of cases, in and out."""

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
