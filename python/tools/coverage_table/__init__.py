"""Writes docs/coverage.md."""
