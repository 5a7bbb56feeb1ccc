"""Released names."""

from morbirsa.digest import of_input, sha256, start

__all__ = ["of_input", "sha256", "start"]
