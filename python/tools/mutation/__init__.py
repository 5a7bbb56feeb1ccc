"""The mutation run: makes small faults in the law's SQL and seeds, and counts those that no test notices."""
