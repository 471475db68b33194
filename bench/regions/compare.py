"""Times truecurve's booleans, offsets and strokes beside its peers, for docs/benchmarks.md.

Each contender is a program that takes its name, a workload's file and a number of seconds. It makes
passes over the cases for that long, and prints these lines: the least processor time of a pass, which
the times of its phases may follow; the area of each case's result; and, if it counts them, the number
of pieces in all results.
"""

import argparse
import math
import os
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

OURS = {"one_pass": "One pass", "regions": "Regions", "python": "Python"}
POLYGON_PEERS = ["clipper2", "ioverlay", "pyclipr"]


@dataclass(frozen=True)
class Row:
    peers: list[str]
    area_tolerance: float  # Relative, and as coarse as the peers' arithmetic.
    ours: Sequence[str] = tuple(OURS)


GLYPHS = Row(["skia_pathops"], 1e-3, ["regions", "python"])
BOOLEANS = {
    "checkerboard": Row(POLYGON_PEERS, 1e-6),
    "counties": Row(POLYGON_PEERS, 1e-6),
    "coasts": Row(POLYGON_PEERS, 1e-6),
    "scribble": Row(POLYGON_PEERS, 1e-6),
    "arc_polygons": Row(["cavalier_contours"], 1e-6),
    "boolean_icons": Row(["skia"], 1e-3),
    "glyphs_recursive": GLYPHS,
    "glyphs_noto": GLYPHS,
}
OFFSETS = {
    "offset_polygons": Row(["clipper2"], 1e-4, ["regions", "python"]),
    "offset_coarse": Row(["clipper2"], 1e-2, ["regions", "python"]),
    "offset_arcs": Row(["cavalier_contours"], 1e-4, ["regions", "python"]),
    "stroke_icons": Row(["skia_stroke"], 1e-3, ["regions", "python"]),
}
ROWS = BOOLEANS | OFFSETS


@dataclass(frozen=True, order=True)
class Timing:
    seconds: float
    phases: list[float]
    areas: list[float]
    pieces: float


def command_for(contender: str, arguments: argparse.Namespace) -> list[str]:
    if contender in ("one_pass", "regions"):
        return [arguments.timing]
    if contender in ("clipper2", "ioverlay", "cavalier_contours"):
        return [arguments.rust_peers]
    return [sys.executable, str(Path(__file__).with_name("python_contenders.py"))]


def time_once(contender: str, row: str, arguments: argparse.Namespace) -> Timing:
    file = os.path.join(arguments.workloads, f"{row}.txt")
    command = [*command_for(contender, arguments), contender, file]
    done = subprocess.run(
        [*command, "0.1" if arguments.quick else "0.4"],
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # Idle threads spin.
    )
    if done.returncode != 0:
        sys.exit(f"bench: {contender} failed in {row}")
    lines = [[*map(float, line.split())] for line in done.stdout.splitlines()]
    times, areas, pieces, *_ = *lines, [math.nan]
    return Timing(times[0], times[1:], areas, pieces[0])


def measure(row: str, arguments: argparse.Namespace) -> dict[str, Timing]:
    """The contenders alternate, so that a busy moment does not fall on one alone."""
    ours = [name for name in ROWS[row].ours if name != "python" or arguments.python]
    rounds = [
        {name: time_once(name, row, arguments) for name in [*ours, *ROWS[row].peers]}
        for _ in range(1 if arguments.quick else 3)
    ]
    return {name: min(found[name] for found in rounds) for name in rounds[0]}


def cases_off(found: Timing, truth: Timing, tolerance: float) -> int:
    return sum(
        not math.isclose(area, true, rel_tol=tolerance)
        for area, true in zip(found.areas, truth.areas, strict=True)
    )


def time_text(timing: Timing) -> str:
    each = timing.seconds / len(timing.areas)
    return f"{each * 1e3:.1f} ms" if each >= 1e-3 else f"{each * 1e6:.1f} us"


def print_table(lines: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*lines)]
    for line in [lines[0], ["-" * width for width in widths], *lines[1:]]:
        print("|", " | ".join(map(str.ljust, line, widths)), "|")


def faults_in(row: str, found: dict[str, Timing]) -> Iterator[str]:
    truth = found["regions"]
    for name in found.keys() & OURS.keys():
        if cases_off(found[name], truth, 1e-9) > 0:
            yield f"truecurve's areas in {row} differ by {name}"
    for peer in ROWS[row].peers:
        off = cases_off(found[peer], truth, ROWS[row].area_tolerance)
        if off > len(truth.areas) / 20:
            yield f"{peer} disagrees with truecurve's areas in {row}"


def report(results: dict[str, dict[str, Timing]], are_offsets: bool) -> None:
    ours = {"regions": "C++", "python": "Python"} if are_offsets else OURS
    counts = ["Its pieces", "Our pieces"] if are_offsets else []
    phases = ["Paths", "Operation" if are_offsets else "Boolean", "Rounding and check"]
    speeds = [
        ["Workload", "Peer", "Its time", *ours.values(), *counts, "Areas that differ"]
    ]
    times = [["Workload", *ours.values(), *phases]]
    for row, found in results.items():
        truth = found["regions"]
        for peer in ROWS[row].peers:
            line = [f"`{row}`" if peer == ROWS[row].peers[0] else "", peer]
            line.append(time_text(found[peer]))
            line += [
                f"{found[peer].seconds / found[name].seconds:.3g}x"
                if name in found
                else "-"
                for name in ours
            ]
            if are_offsets:
                line += [
                    f"{of.pieces / len(of.areas):.0f}" for of in (found[peer], truth)
                ]
            off = cases_off(found[peer], truth, ROWS[row].area_tolerance)
            speeds.append([*line, f"{off} of {len(truth.areas)}"])
        own = [time_text(found[name]) if name in found else "-" for name in ours]
        shares = [f"{phase / sum(truth.phases):.0%}" for phase in truth.phases]
        times.append([f"`{row}`", *own, *shares])
    for table in (speeds, times):
        print_table(table)
        print()


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench --regions")
    for path in ("--timing", "--rust-peers", "--workloads"):
        parser.add_argument(path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--quick", action="store_true", help="one short round")
    parser.add_argument(
        "--no-python", dest="python", action="store_false", help="leave out the module"
    )
    names = [*ROWS, "glyphs", "offset", "stroke"]
    parser.add_argument("rows", nargs="*", help=f"of: {', '.join(names)}")
    arguments = parser.parse_args()
    wanted = set(arguments.rows or ROWS)
    if unknown := wanted - {*names}:
        parser.error(f"no workload {min(unknown)!r}; there are {', '.join(ROWS)}")
    rows = [row for row in ROWS if {row, row.partition("_")[0]} & wanted]
    faults: list[str] = []
    for group in (BOOLEANS, OFFSETS):
        if results := {row: measure(row, arguments) for row in rows if row in group}:
            report(results, group is OFFSETS)
        for row, found in results.items():
            faults += faults_in(row, found)
    if faults:
        sys.exit("\n".join(f"bench: {fault}" for fault in faults))


if __name__ == "__main__":
    main()
