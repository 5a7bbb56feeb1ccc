"""`morbirsa verify`."""

import argparse

from morbirsa.commands import Subcommands, add_memory, delivery, directory
from morbirsa.errors import InputError


def register(subcommands: Subcommands) -> None:
    verify = subcommands.add_parser("verify", help="check a result folder and its identities; exit 1 on a mismatch")
    verify.add_argument("folder", nargs="?", type=directory, metavar="OUTPUT", help="the result folder")
    verify.add_argument("--output", type=directory, metavar="DIR", help="the same as OUTPUT")
    verify.add_argument("--input", type=delivery, metavar="DIR", help="where the input is now, if it has moved")
    add_memory(verify)
    verify.set_defaults(command=_verify)


def _verify(args: argparse.Namespace) -> int:
    from morbirsa.audit.verification import verify

    if (args.folder is None) == (args.output is None):
        raise InputError("Give the result folder once, as OUTPUT or as --output DIR.")
    remarks, faults = verify(args.folder or args.output, args.input, args.memory)
    print("\n".join([*remarks, *faults, "FAILED: the folder does not match its run." if faults else "No mismatch."]))
    return 1 if faults else 0
