"""dbt's lineage site as one file that needs no network."""

import ast
import json
import re
from importlib.resources import files
from itertools import takewhile
from typing import Any

from morbirsa import scratch
from morbirsa.build import invoke
from morbirsa.errors import RunError

# The browser itself refuses every request.
_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; "
    "font-src data:"
)


def header(code: str, language: str) -> str:
    """A model's leading comment or docstring, as one paragraph."""
    if language == "python":
        return " ".join((ast.get_docstring(ast.parse(code)) or "").split())
    comment = takewhile(lambda line: line.startswith("--") and "depends_on:" not in line, code.splitlines())
    return " ".join(line.removeprefix("--").strip() for line in comment)


def site() -> str:
    manifest = _manifest()
    catalog = {"metadata": manifest["metadata"], "nodes": {}, "sources": {}, "errors": None}
    page = (files("dbt.task.docs") / "index.html").read_text(encoding="utf-8")
    page = re.sub(r'<link rel="(shortcut icon|canonical)"[^>]*>', "", page, count=2)
    page = re.sub(r"//\w+\.cloudfront\.net/[\w./]+/sp\.js", "", page)  # the tracker, which the manifest also turns off
    policy = f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    for mark, text in {
        '<meta charset="utf-8">': f'<meta charset="utf-8">{policy}',
        '"CATALOG.JSON INLINE DATA"': _inline(catalog),
        '"MANIFEST.JSON INLINE DATA"': _inline(manifest),
    }.items():
        if mark not in page:
            raise RunError(f"The lineage page of this dbt version lacks {mark}.")
        page = page.replace(mark, text, 1)
    return page


def _manifest() -> dict[str, Any]:
    with scratch.folder() as work:
        outcome = invoke(["parse", "--target=offline"], work)
    if not outcome.success:
        raise RunError(f"dbt cannot parse the project.\n{outcome.exception}")
    manifest: dict[str, Any] = outcome.result.writable_manifest().to_dict(omit_none=False, context={"artifact": True})
    manifest["metadata"] |= {"send_anonymous_usage_stats": False, "user_id": None, "project_id": None, "env": {}}
    docs = manifest["docs"]
    docs["doc.dbt.__overview__"]["block_contents"] = docs["doc.morbirsa.__morbirsa__"]["block_contents"]
    for node in [*manifest["nodes"].values(), *manifest["sources"].values()]:
        node.pop("root_path", None)
        for column in node["columns"].values():
            if unit := column["config"]["meta"].get("unit"):
                column["description"] += f" Unit: {unit}."
    return manifest


def _inline(value: object) -> str:
    return json.dumps(value, default=str).replace("<", "\\u003c")
