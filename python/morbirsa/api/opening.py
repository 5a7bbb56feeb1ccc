"""The ways to a result."""

import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from morbirsa.api.result import Result
from morbirsa.api.running import Place, compute
from morbirsa.audit.database import connect
from morbirsa.errors import InputWarning
from morbirsa.queries._keys import LEFT_OUT
from morbirsa.results import _remarks


def run(
    input: Place | Mapping[str, Any],
    output: Place,
    year: int = 2021,
    lauf: str | Sequence[str] = "JA",
    rules: Place | Mapping[str, Any] | None = None,
    reuse: Result | Place | None = None,
    *,
    variante: str | None = None,
    erstmeldung: bool = False,
    controlling: bool = False,
    strict: bool = False,
    shared: bool = False,
    memory: str | None = None,
    threads: int | None = None,
) -> Result:
    """Does what `morbirsa run` does, and opens the result. Its warnings come as one `InputWarning`.

    `input` is a folder, or maps the names of tables to paths or to pandas, Polars or Arrow tables.
    `rules` is a folder, which takes the place of the input's rule tables. Or it maps the names of rules to numbers, and
    those of rule tables to tables; these are laid over the input's.

    Raises `InputError` for bad input and `RunError` for any other failure. Earlier results in `output` then stay.
    """
    output = Path(output).expanduser().absolute()  # Another thread may change the working folder meanwhile.
    flags = {
        "output": output,
        "lauf": lauf if isinstance(lauf, str) else ",".join(lauf),
        "reuse": reuse.path if isinstance(reuse, Result) else reuse and Path(reuse).expanduser(),
        "variante": variante,
        "erstmeldung": bool(erstmeldung),
        "controlling": bool(controlling),
        "strict": bool(strict),
        "shared": bool(shared),
        "memory": memory,
        "threads": threads,
    }
    compute(input, year, rules, flags)
    result = Result(output)
    with connect(result.path) as con:
        doubts = _remarks.lines(con, only_warnings=True, only_notes=LEFT_OUT)
    if doubts:
        warnings.warn("\n".join(doubts), InputWarning, stacklevel=2)
    return result


def forecast(
    input: Place | Mapping[str, Any],
    output: Place,
    year: int,
    rules: Place | Mapping[str, Any] | None = None,
    reuse: Result | Place | None = None,
    *,
    strict: bool = False,
    shared: bool = False,
    memory: str | None = None,
    threads: int | None = None,
) -> Result:
    """Does what `morbirsa forecast` does, and opens the result. The arguments are those of `run`."""
    return run(input, output, year, "VS", rules, reuse, strict=strict, shared=shared, memory=memory, threads=threads)


def open(output: Place) -> Result:
    """Opens a result folder of any released version. Nothing in it is changed."""
    return Result(output)
