"""The documents for readers: the report of a run, and the Bescheid of a Kasse."""
