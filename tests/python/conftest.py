from builds import all_laeufe, once, small_input, small_output, what_if, worked_run  # noqa: F401
