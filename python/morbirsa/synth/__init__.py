"""Made-up input folders for an Ausgleichsjahr, shaped like the real deliveries."""

from morbirsa.synth.generator import generate

__all__ = ["generate"]
