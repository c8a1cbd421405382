"""One printed number: its reading, its rounding, its verdict and its slips."""
