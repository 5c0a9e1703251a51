"""One module a topic, each with `measure(scratch: Path) -> Iterator[Figure]`, and what they share."""
