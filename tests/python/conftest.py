import gc

from helpers.builds import (  # noqa: F401
    all_laeufe,
    dense_variants,
    example_2021,
    once,
    small_input,
    small_output,
    what_if,
    with_variants,
    worked_run,
)
from helpers.desk import desk  # noqa: F401

# At Python's default, collecting among dbt's many objects takes a tenth of each build.
gc.set_threshold(100_000, 20, 20)
