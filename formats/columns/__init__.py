"""What the columns of a table mean. Each kind of table is read here into a typed value, once."""
