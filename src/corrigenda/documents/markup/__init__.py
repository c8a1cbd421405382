"""What the formats made of tags have in common: trees, cells, captions and maths."""
