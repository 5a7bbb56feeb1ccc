"""The Python functions: a thin layer over the command line and the result folder."""

from morbirsa.api.account import Account
from morbirsa.api.opening import forecast, open, run
from morbirsa.api.result import Result

__all__ = ["Account", "Result", "forecast", "open", "run"]
