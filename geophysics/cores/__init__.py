"""What ice cores say about radar echoes: dielectric logs, synthetic traces and ages."""
