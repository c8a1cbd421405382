"""What is painted on a page: glyphs, words, paths and pictures. Knows nothing of tables."""
