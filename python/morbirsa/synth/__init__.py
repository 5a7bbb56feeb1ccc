"""Made-up input folders for Ausgleichsjahr 2021, shaped like the real deliveries."""

from morbirsa.synth.generator import generate

__all__ = ["generate"]
