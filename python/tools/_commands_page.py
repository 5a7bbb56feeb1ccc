"""Writes docs/commands.md from the command line's own help."""

import argparse
from pathlib import Path

from morbirsa.cli import _parser

TARGET = Path(__file__).parents[2] / "docs" / "commands.md"
INTRODUCTION = """# Commands

Every command and option, as `morbirsa COMMAND --help` has them; `make manual` writes this page. **Bold** options are
required. [Results](results.md#the-folder) lists the exit codes.
"""
# In the order in which a newcomer meets them, each with the page that explains it
PAGES = {
    "synth": "synthetic-data.md",
    "init": "mapping.md#getting-a-proposal",
    "run": "inputs.md",
    "check": "inputs.md#checking-the-input",
    "forecast": "forecast.md",
    "score": "python.md#scoring-people",
    "explain": "auditing.md",
    "diff": "auditing.md#two-runs",
    "verify": "auditing.md#verifying-a-folder",
    "report": "controlling.md#the-report",
    "bescheid": "reports.md#bescheid",
    "docs": "auditing.md#the-lineage-site",
}


def spelling(option: argparse.Action) -> str:
    value = option.metavar or "|".join(map(str, option.choices or [option.dest.upper()]))
    text = " ".join([*option.option_strings[-1:], *([] if option.nargs == 0 else [str(value)])])
    text += " …" if option.nargs in ("+", "*") else ""
    return f"**`{text}`**" if option.required else f"`{text}`"


def options_of(command: argparse.ArgumentParser) -> list[tuple[str, str]]:
    return [(spelling(each), each.help or "") for each in command._actions if each.dest != "help"]


def page() -> str:
    [commands] = [action for action in _parser()._actions if isinstance(action, argparse._SubParsersAction)]
    purposes = {command.dest: command.help or "" for command in commands._choices_actions}
    lines = [INTRODUCTION]
    of_run = set(options_of(commands.choices["run"]))
    for name in sorted(purposes, key=list(PAGES).index):
        options = options_of(commands.choices[name])
        as_in_run = [option[0] for option in options if option in of_run and name in ("check", "forecast")]
        lines += [f"## {name}\n", f"{purposes[name][0].upper()}{purposes[name][1:]}. [Read on]({PAGES[name]}).\n"]
        lines += [f"- {', '.join(as_in_run)}: as in `run`"] if as_in_run else []
        lines += [f"- {text}: {meaning}".rstrip(": ") for text, meaning in options if text not in as_in_run]
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    TARGET.write_text(page(), encoding="utf-8")
