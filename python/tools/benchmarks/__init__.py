"""Measures time, memory and disk. docs/performance.md describes the method."""
