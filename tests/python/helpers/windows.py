"""What Windows does differently, simulated: a file that is open cannot be moved or deleted, nor a folder with one.

As a script it runs morbirsa's commands so, without SIGHUP and long double, and notes any use of the network.
"""

import json
import os
import signal
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

import psutil


@contextmanager
def file_rules(held=(), own=False):
    """`held` are open in another program. With `own`, the files that this process has open count too."""

    def guarded(function, count):
        def call(*paths, **options):
            opened = [*held, *(Path(file.path) for file in psutil.Process().open_files() if own)]
            for path in paths[:count]:
                if options.get("dir_fd") is not None:
                    path = Path(f"/proc/self/fd/{options['dir_fd']}").readlink() / path
                if any(file.is_relative_to(Path(path).absolute()) for file in opened):
                    raise PermissionError(13, "Access is denied")
            return function(*paths, **options)

        return call

    with ExitStack() as stack:
        for name, count in {"rename": 2, "replace": 2, "unlink": 1, "remove": 1}.items():
            stack.enter_context(patch.object(os, name, guarded(getattr(os, name), count)))
        yield


if __name__ == "__main__":
    import numpy
    import scipy.linalg  # noqa: F401  It needs the name while it is imported.

    numpy.longdouble = numpy.float64
    del signal.SIGHUP
    network = []
    sys.addaudithook(
        lambda event, _: (
            network.append(event) if event.startswith(("socket.connect", "socket.get", "socket.send")) else 0
        )
    )
    from morbirsa.cli import main

    codes, console = {}, sys.stdout
    for name, words in json.loads(sys.argv[1]).items():
        with Path(f"{name}.txt").open("w", encoding="cp1252") as sys.stdout, file_rules(own=True):
            codes[name] = main(words)
    sys.stdout = console
    print(json.dumps({"codes": codes, "network": network}))
