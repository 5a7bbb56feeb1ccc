"""The error that users see as a message, without a traceback."""


class InputError(Exception):
    """Bad input or usage. The text names the cause; the command line exits with 2."""
