"""The unit that a header names."""

import re
from functools import lru_cache

from morbirsa.inputs.headers import spelling

# Each with the factor that gives euros, or a fraction.
_UNITS = {
    r"(?:euro-?)?cents?|ct": "0.01",
    r"promille|‰": "0.001",
    r"prozent|%|v\. ?h": "0.01",
    r"(?:tsd|tausend|1\.?000)\.? ?(?:euro?|€)?|teuro?|t€": "1000",
    r"mio\.? ?(?:euro?|€)?": "1000000",
    r"euro?|€": "1",
}
_UNIT = re.compile(rf"[\W_]+(?:in[\W_]+)?(?:{'|'.join(f'({unit})' for unit in _UNITS)})[\W_]*\Z", re.IGNORECASE)


def factor_of(header: str) -> str | None:
    found = _UNIT.search(header)
    return list(_UNITS.values())[found.lastindex - 1] if found and found.lastindex else None


@lru_cache(maxsize=4096)
def without_unit(header: str) -> str:
    return spelling(_UNIT.sub("", header))
