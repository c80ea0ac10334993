"""From shot records to the bed."""
