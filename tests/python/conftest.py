from builds import all_laeufe, example_2021, once, small_input, small_output, what_if, worked_run  # noqa: F401
