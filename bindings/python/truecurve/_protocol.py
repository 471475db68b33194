"""The JSON protocol, in process."""

import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _convert, _core
from ._convert import NumberMode
from ._curves import Curve, unwrap
from ._error import Error


def _plain(value: object) -> object:
    """The value in JSON's types. A number that a double would round becomes exact text."""
    if value is None or isinstance(value, (str, bool, float)):
        return value
    if isinstance(value, Curve):
        return json.loads(_core.write_curve(unwrap(value)))
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [_plain(item) for item in value]
    if isinstance(value, (int, np.integer)) and abs(int(value)) <= 2**53:
        return int(value)
    return _convert.number_text(value)


def query(
    request: Mapping[str, Any] | str,
    *,
    digits: int = 0,
    exact: bool = False,
    numbers: NumberMode = "exact",
) -> dict[str, Any]:
    """Answers one query of the protocol, given as a mapping or as a line of JSON.

    A mapping may hold curves, arrays and exact numbers. The options are those of the command
    `truecurve query`. A query that is refused raises `Error`.
    """
    answer: dict[str, Any] = {}
    if isinstance(request, str):
        line = request
    else:
        fields = dict(request)
        if "id" in fields:
            answer["id"] = fields.pop("id")
        line = json.dumps(_plain(fields))
    mode = _convert.choice(_core.NumberMode, numbers)
    answer |= json.loads(
        _core.answer_query(line, _convert.natural(digits, "digits"), bool(exact), mode)
    )
    if "error" in answer:
        raise Error(
            answer["error"]["message"].removeprefix("line 1: "), answer["error"]["code"]
        )
    return answer
