"""Whether a formula follows from others, which become its premises."""
