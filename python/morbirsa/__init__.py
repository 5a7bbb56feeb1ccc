"""The German Morbi-RSA. `run` computes a result folder and `open` reads one; docs/python.md shows both."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from morbirsa.errors import InputError, InputWarning, RunError

if TYPE_CHECKING:
    from morbirsa.api import Account, Result, forecast, open, run

__all__ = ["Account", "InputError", "InputWarning", "Result", "RunError", "forecast", "open", "run"]


def __getattr__(name: str) -> Any:
    """Every command imports this package, so DuckDB and pyarrow wait until they are needed."""
    if name in __all__:
        return getattr(import_module("morbirsa.api"), name)
    raise AttributeError(f"module 'morbirsa' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
