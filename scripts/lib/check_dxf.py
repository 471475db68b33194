"""The checks of scripts/check-dxf. Usage: check_dxf.py PROBE LIBRARY WORK"""

# mypy: disable-error-code="import-not-found"

import json
import logging
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import ezdxf
from dxf_geometry import Course, courses, mismatch, stray
from dxf_samples import write_samples
from ezdxf import recover

# Distances are relative to the largest coordinate of their drawing.
AGREEMENT = 1e-9
PLACE = re.compile(r"the outline (is open) at \((\S+), (\S+)\)")


class Report:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.worst: dict[str, float] = {}

    def fail(self, path: Path, cause: str) -> None:
        self.counts["FAILURES"] += 1
        print(f"{path}: {cause}")

    def measure(self, path: Path, what: str, distance: float) -> None:
        self.worst[what] = max(self.worst.get(what, 0), distance)
        if not distance <= AGREEMENT:
            self.fail(path, f"{what} differ from ezdxf's by {distance:.2g}")


def size_of(theirs: list[Course]) -> float:
    return max((abs(point) for course in theirs for point in course), default=1)


def check_refusal(path: Path, error: str, theirs: list[Course], report: Report) -> None:
    """By ezdxf's reading too, an odd number of ends must lie at the place that is named.

    Duplicates may count or not, and ends that joining moves there count with it.
    """
    place = PLACE.search(error)
    if not place:
        return report.fail(path, error)
    point = complex(float(place[2]), float(place[3]))
    distinct = {frozenset(course): course for course in theirs}.values()
    for group in (theirs, list(distinct)):
        gaps = [abs(course[end] - point) for course in group for end in (0, -1)]
        for radius in (AGREEMENT * size_of(theirs), 0.01):
            if sum(gap <= radius for gap in gaps) % 2 == 1:
                report.counts[f"not a region: the outline {place[1]}, confirmed"] += 1
                return None
    return report.fail(path, f"not confirmed: {error}")


def check_output(path: Path, ours: Any, report: Report) -> None:
    document, repairs = recover.readfile(ours["written"])
    for auditor in (repairs, ezdxf.readfile(ours["written"]).audit()):
        for finding in auditor.errors + auditor.fixes:
            report.fail(path, f"audit of {ours['written']}: {finding.message}")
    theirs = list(courses(document.modelspace()))
    if theirs:
        points = [point for course in theirs for point in course]
        distance = stray(points, ours["outline"]) / size_of(theirs)
        report.measure(path, "written curves", distance)
    elif ours["outline"]:
        report.fail(path, "nothing was written")
    report.counts["joined, written, read back and audited"] += 1


def check_file(path: Path, ours: Any, report: Report) -> None:
    report.counts["files"] += 1
    if "shapes" not in ours:
        return report.fail(path, ours["error"])
    report.counts["read"] += 1
    if re.search(
        "areas of HATCH|model space is empty|is read in", str(ours["warnings"])
    ):
        report.counts["read from hatches, paper space or the side; not compared"] += 1
        return None
    theirs = list(courses(recover.readfile(path)[0].modelspace()))
    if len(theirs) != len(ours["shapes"]):
        return report.fail(
            path, f"{len(ours['shapes'])} shapes; ezdxf has {len(theirs)}"
        )
    report.counts["shapes compared"] += len(theirs)
    distance = max(map(mismatch, theirs, ours["shapes"]), default=0)
    report.measure(path, "curves read", distance / size_of(theirs))
    if "error" in ours:
        return check_refusal(path, ours["error"], theirs, report)
    return check_output(path, ours, report)


def check_files(title: str, probe: str, paths: list[Path], output: Path) -> bool:
    output.mkdir(exist_ok=True)
    command = [probe, str(output), *map(str, paths)]
    lines = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    report = Report()
    for path, line in zip(paths, lines.splitlines(), strict=True):
        check_file(path, json.loads(line), report)
    print(title)
    for what, count in report.counts.items():
        print(f"{count:9}  {what}")
    for what, distance in report.worst.items():
        print(f"{distance:9.1e}  greatest relative distance in {what}")
    return bool(paths) and not report.counts["FAILURES"]


def main(probe: str, library: Path, work: Path) -> int:
    logging.getLogger("ezdxf").setLevel(logging.ERROR)
    (work / "samples").mkdir(exist_ok=True)
    samples = write_samples(work / "samples", 24)
    parts = sorted(library.rglob("*.[dD][xX][fF]"))
    results = [
        check_files("Written by ezdxf", probe, samples, work / "samples-out"),
        check_files("LibreCAD's library", probe, parts, work / "librecad-out"),
    ]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])))
