"""All that is written to a terminal."""
