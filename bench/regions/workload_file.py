"""The file that holds a workload, which every contender reads.

Its first line has the operation, the fill rule and the form of the operands. Each further line is
an operand, and a blank line ends a case. In the form `points` an operand is rings separated by
semicolons, each with x and y of its points as doubles. In `bulges` it is one ring, with a DXF bulge
after each point. In `data` it is SVG path data.

A case of `offset` or `stroke` has one operand, after a line with the distance or the width, and the
tolerance. Joins and caps are round.
"""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Workload:
    operation: str
    fill_rule: str
    form: str
    cases: list[list[str]]

    def write(self, path: Path) -> None:
        cases = "".join("\n".join(case) + "\n\n" for case in self.cases)
        partial = path.with_suffix(".partial")
        partial.write_text(f"{self.operation} {self.fill_rule} {self.form}\n{cases}")
        partial.replace(path)

    @staticmethod
    def read(path: Path) -> "Workload":
        header, _, body = path.read_text().partition("\n")
        operation, fill_rule, form = header.split()
        cases = [case.split("\n") for case in body.split("\n\n")[:-1]]
        return Workload(operation, fill_rule, form, cases)
