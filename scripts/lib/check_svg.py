"""The checks of scripts/check-svg.

Usage: check_svg.py COMMAND FOLDER PICTURES JOBS TIMEOUT
"""

# mypy: disable-error-code="import-not-found,import-untyped"

import re
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import svg_pictures as pictures

SLOW_SECONDS = 10
FINE_SAMPLES = 4
BEYOND_INK = re.compile(
    r"(<text>|<image>|<flowRoot>|mask|filter) is not (read|applied)"
)
# The warnings that tell a user that the result is not what a viewer shows. No text is
# rendered, so text excuses no difference.
ADMISSION = re.compile(
    r"(?<!<text> )is not (read|applied)|are not applied|is taken as solid"
)
FAULTS = ("silently wrong", "crashed")


@dataclass
class Outcome:
    mode: str
    verdict: str
    detail: str = ""
    seconds: float = 0
    is_plain: bool = False  # One colour, and no text, image, mask or filter.


@dataclass
class Checker:
    program: str
    folder: Path
    timeout: str

    def simplify(self, path: Path, *options: str) -> subprocess.CompletedProcess[str]:
        command = [self.program, "simplify", str(path), "-o", "-", *options]
        return subprocess.run(
            [*command, "--timeout", self.timeout],
            capture_output=True,
            text=True,
            errors="replace",
            check=False,
        )

    def compare(
        self, name: str, seen: Any, covered: Any, messages: str
    ) -> tuple[str, str]:
        differing = pictures.differing_pixels(seen, covered)
        if not differing.any():
            return "matches", ""
        pictures.draw_difference(seen, covered, differing, f"{self.folder / name}.png")
        admitted = ADMISSION.search(messages)
        verdict = "differs, with a warning" if admitted else "silently wrong"
        return verdict, f"{differing.sum()} pixels"

    def judge(
        self, path: Path, outcome: Outcome, output: str, messages: str, samples: int = 1
    ) -> None:
        result = ElementTree.fromstring(output)
        source = ElementTree.parse(path).getroot()
        if not pictures.has_page(source):
            source = pictures.framed(
                source, ElementTree.Element("", viewBox="0 0 1000 1000")
            )
        is_cut = "read as cuts" in messages
        style = "*{fill:#000!important;opacity:1!important}" + pictures.NO_STROKES
        result = pictures.with_style(pictures.framed(result, source), style)
        if outcome.mode == "ink":
            picture = pictures.rendered(source, samples)
            seen = pictures.darkness(picture)
            outcome.is_plain = pictures.is_one_colour(
                picture
            ) and not BEYOND_INK.search(messages)
        else:
            seen = pictures.opacity(
                pictures.rendered(
                    pictures.with_style(source, pictures.NO_STROKES), samples
                )
            )
        # A cutting file has no fill to compare, so resvg must find none either.
        covered = (
            0 * seen if is_cut else pictures.opacity(pictures.rendered(result, samples))
        )
        may_refine = samples == 1 and not ADMISSION.search(messages)
        if may_refine and pictures.differing_pixels(seen, covered).any():
            # Lines thinner than a pixel are only sketched. Finer samples shrink only that error.
            self.judge(path, outcome, output, messages, FINE_SAMPLES)
            return
        name = f"{path.stem}-{outcome.mode}"
        outcome.verdict, outcome.detail = self.compare(name, seen, covered, messages)
        if is_cut and outcome.verdict == "matches":
            outcome.verdict = "read as cuts"

    def check(self, path: Path, mode: str) -> Outcome:
        start = time.perf_counter()
        run = self.simplify(path, *(["--fill", "ink"] if mode == "ink" else []))
        last_message = run.stderr.strip().rpartition("\n")[2].replace(f"{path}: ", "")
        outcome = Outcome(mode, "", seconds=time.perf_counter() - start)
        if run.returncode != 0:
            outcome.verdict = {2: "refused", 3: "timed out"}.get(
                run.returncode, "crashed"
            )
            outcome.detail = last_message
            return outcome
        try:
            self.judge(path, outcome, run.stdout, run.stderr)
        except (ValueError, ElementTree.ParseError) as error:
            outcome.verdict, outcome.detail = "cannot be rendered", str(error)
        return outcome


def check_the_comparison(checker: Checker) -> None:
    page = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 768 768">{}</svg>'
    bar = page.format('<rect x="9" y="9" width="{}" height="9"/>')
    sample = checker.folder / "sample.svg"
    sample.write_text(bar.format(100))
    for mode in ("default", "ink"):
        for width, verdict in ((100, "matches"), (98, FAULTS[0]), (101, FAULTS[0])):
            outcome = Outcome(mode, "")
            checker.judge(sample, outcome, bar.format(width), "")
            if outcome.verdict != verdict:
                sys.exit(
                    f"the comparison finds that a bar of {width} {outcome.verdict}"
                )


def main() -> int:
    program, folder, picture_folder, jobs, timeout = sys.argv[1:]
    checker = Checker(program, Path(picture_folder), timeout)
    paths = sorted(Path(folder).glob("*.svg"))
    if not paths:
        sys.exit(f"no SVG files in {folder}")
    check_the_comparison(checker)
    for old in checker.folder.glob("*.png"):
        old.unlink()

    runs = [(path, mode) for path in paths for mode in ("default", "ink")]
    outcomes = []
    with ProcessPoolExecutor(int(jobs)) as pool:
        for (path, mode), outcome in zip(runs, pool.map(checker.check, *zip(*runs))):
            outcomes.append(outcome)
            if outcome.detail:
                print(
                    f"{path.name}: {mode}: {outcome.verdict}: {outcome.detail}",
                    flush=True,
                )
            elif outcome.seconds > SLOW_SECONDS:
                print(f"{path.name}: {mode}: took {outcome.seconds:.0f} s", flush=True)
    print(f"{len(paths)} files")
    for mode in ("default", "ink"):
        counts = Counter(
            outcome.verdict for outcome in outcomes if outcome.mode == mode
        )
        print(
            f"{mode}: "
            + "; ".join(f"{n} {verdict}" for verdict, n in counts.most_common())
        )
    plain = [outcome.verdict for outcome in outcomes if outcome.is_plain]
    print(
        f"ink matches {plain.count('matches')} of {len(plain)} plain files of one colour"
    )
    return 1 if any(outcome.verdict in FAULTS for outcome in outcomes) else 0


if __name__ == "__main__":
    sys.exit(main())
