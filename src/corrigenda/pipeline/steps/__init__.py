"""One module for each step, so that a job imports only what it needs.

Each has a function `run`, which returns the text of its files by their paths.
"""

# The sections of paper.yaml that each step works on. Compare comes after these.
STEPS = {
    "solve": ("tables", "values", "claims"),
    "referee": ("referees", "studies"),
    "equations": ("equations",),
    "figures": ("figures",),
}
