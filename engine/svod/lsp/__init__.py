"""The language server. Only `server` and `locations` know the protocol."""
