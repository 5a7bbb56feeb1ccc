"""Proposes a mapping file from the files in a folder."""

from morbirsa.inputs.proposal.writing import Proposal, propose

__all__ = ["Proposal", "propose"]
