"""Tables, equations and plots out of documents, each with its place. Judges nothing."""
