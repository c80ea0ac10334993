"""One function for each algorithm: tables and values in, results and a report out."""
