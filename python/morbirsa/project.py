"""Where the dbt project lies. Its YAML and seeds are the one source of what Python knows of tables and labels."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the dbt project inside the package; a checkout has it at its top level.
PROJECT = _PACKAGE / "dbt" if (_PACKAGE / "dbt").is_dir() else _PACKAGE.parents[1]
