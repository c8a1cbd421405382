"""The curves of a vector plot, or points that were digitised from a picture."""
