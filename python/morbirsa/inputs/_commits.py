"""The marks with which Databricks says which parts of a folder hold its table."""

import json
import re
from pathlib import Path

from morbirsa.inputs.problems import UnreadableError
from morbirsa.inputs.tree import Tree

_MARK = re.compile(r"_(started|committed)_(\w+)")


def committed(tree: Tree, files: list[Path]) -> list[Path]:
    """Without the marks, the parts that a later write has replaced, and what a failed task has left."""
    marks = {file: found for file in files if (found := _MARK.fullmatch(file.name))}
    added: set[Path] = set()
    void: set[Path] = set()
    for file, (kind, write) in ((file, found.groups()) for file, found in marks.items()):
        if kind == "started" and file.with_name(f"_committed_{write}") not in marks:
            raise UnreadableError(f"has {file.name} but no _committed_{write}; is the export finished?")
        if kind == "committed":
            try:
                listed = json.loads(tree.on_disk(file).read_bytes().strip() or "{}")
                own, removed = ({file.parent / name for name in listed.get(key, [])} for key in ("added", "removed"))
            except (ValueError, AttributeError, TypeError):
                raise UnreadableError(f"{file.name} is damaged, so it is unknown which parts count") from None
            written = {each for each in files if each.parent == file.parent and f"-tid-{write}-" in each.name}
            added |= own
            void |= removed | (written - own if "added" in listed else set())
    if lacking := sorted(added - void - {*files}):
        raise UnreadableError(f"lacks {lacking[0].name}, which a _committed_ file lists; was all of it copied?")
    return [file for file in files if file not in marks and file not in void]
