"""Reads a folder of delivered files into the typed relations of schema `eingabe`."""

from morbirsa.inputs.loading import Delivery, load
from morbirsa.inputs.locating import Fault, locate
from morbirsa.inputs.tables import TABLES

__all__ = ["TABLES", "Delivery", "Fault", "load", "locate"]
