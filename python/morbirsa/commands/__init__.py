"""The subcommands, and the types of their arguments.

Each module has `register(subcommands)`. All are imported on every call, so they import slow libraries when they run.
"""

import argparse
import re
from pathlib import Path
from typing import TypeAlias

Subcommands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def path(text: str) -> Path:
    if re.search("[\ud800-\udfff]", str(Path(text).resolve())):
        raise argparse.ArgumentTypeError(f"the path of {text} is not UTF-8, which DuckDB needs; rename the folder")
    return Path(text)


def directory(text: str) -> Path:
    if not Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text} is not a folder")
    return path(text).resolve()


def delivery(text: str) -> Path:
    return path(text).resolve() if text.lower().endswith(".zip") and Path(text).is_file() else directory(text)


def memory(text: str) -> str:
    if not re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE):
        raise argparse.ArgumentTypeError(f"{text} is not an amount of memory such as 8GB or 500MB")
    return text


def year(text: str) -> int:
    if not re.fullmatch(r"[12]\d{3}", text):
        raise argparse.ArgumentTypeError(f"{text} is not a year")
    return int(text)


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text} is not a positive whole number")
    return int(text)


def add_memory(parser: argparse.ArgumentParser) -> None:
    """For the commands that read a result folder."""
    parser.add_argument("--memory", type=memory, help="DuckDB's memory limit (default: 1GB)")
