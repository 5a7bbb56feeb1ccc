"""Damages clean deliveries, and sees whether morbirsa says so. docs/plausibility.md describes the run."""
