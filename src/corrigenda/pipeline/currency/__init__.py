"""Whether a job's results still follow from what is on disk."""
