import gc

from helpers.builds import all_laeufe, example_2021, once, small_input, small_output, what_if, with_variants, worked_run  # noqa: F401

# At Python's default, collecting among dbt's many objects takes a tenth of each build.
gc.set_threshold(100_000, 20, 20)
