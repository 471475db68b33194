"""What a Python adapter needs of the protocol."""

import json
import re
import sys
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
Command = tuple[str, list[float]]

_COUNTS = {"M": 2, "L": 2, "Q": 4, "C": 6, "A": 7, "Z": 0}


class Unsupported(Exception):
    """The library does not handle this query."""


def commands(operand: Any) -> list[Command]:
    """The commands of a polygon, or of path data as an audit writes it.

    That is absolute, with a letter for each command and a space between numbers.
    """
    found: list[Command] = []
    if isinstance(operand, list):
        is_one_ring = operand and operand[0] and not isinstance(operand[0][0], list)
        for ring in [operand] if is_one_ring else operand:
            found += [("L" if i else "M", [*map(float, p)]) for i, p in enumerate(ring)]
            found.append(("Z", []))
        return found
    if not re.fullmatch(r"M[MLQCAZ0-9e .+-]*", operand.get("d", "")):
        raise Unsupported
    for letter, rest in re.findall(r"([A-Z])([^A-Z]*)", operand["d"]):
        if len(rest.split()) != _COUNTS[letter]:
            raise Unsupported
        found.append((letter, [*map(float, rest.split())]))
    return found


def fill_rule(operand: Any) -> str:
    return (
        "nonzero" if isinstance(operand, list) else operand.get("fill_rule", "nonzero")
    )


def serve(answer: Callable[[Json], Json]) -> None:
    """Answers each line of standard input."""
    for line in sys.stdin:
        query = json.loads(line)
        try:
            reply = answer(query)
        except Unsupported:
            reply = {"unsupported": True}
        print(json.dumps({"id": query["id"], **reply}), flush=True)
