"""What a table's columns and rows say of one another, found from the table alone."""
