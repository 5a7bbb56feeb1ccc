"""The errors that users see as a message, without a traceback."""

import re

# The SQL function `stopp` (macros/funktionen/rechenregeln.sql) writes the same marks.
_MARKED = re.compile(r"<input-error>\n(.*?)\n\s*</input-error>", re.DOTALL)


class InputError(Exception):
    """Bad input or usage. The text names the cause; the command line exits with 2."""


class RunError(Exception):
    """A run failed although its input was accepted: a full disk, a broken identity. The command line exits with 1."""


class InputWarning(UserWarning):
    """The Python functions have computed a result, but it may not be the one that was meant."""


def marked(message: str) -> str:
    """The message in a form that `unmarked` finds again inside dbt's error text."""
    return f"<input-error>\n{message}\n</input-error>"


def unmarked(text: str) -> str | None:
    found = _MARKED.search(text)
    return "\n".join(line.strip() for line in found[1].splitlines()) if found else None


def _refusal(error: PermissionError) -> str:
    return (
        f"Access to {error.filename or 'a file'} is refused. A result folder is its owner's alone, unless the run "
        "was given --shared."
    )
