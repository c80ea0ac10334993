"""The radargram dock."""
