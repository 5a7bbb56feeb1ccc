"""Reads delivered files, tables and views into the typed relations of one schema."""

from morbirsa.inputs.catalog import relations_in
from morbirsa.inputs.loading import Delivery, load
from morbirsa.inputs.locating import Fault, locate
from morbirsa.inputs.tables import TABLES

__all__ = ["TABLES", "Delivery", "Fault", "load", "locate", "relations_in"]
