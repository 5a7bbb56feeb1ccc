"""The lineage site: one offline page on the project's stages, models, sections and columns."""

from morbirsa.lineage.nodes import header
from morbirsa.lineage.page import site

__all__ = ["header", "site"]
