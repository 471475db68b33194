"""Runs the proofs in this folder against the C++ source. README.md describes their form."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parent
CONSTANTS = "predicates/floating/approx.hpp"
# Splitting is only where a proof asks for it, and shallow, so that a false claim fails quickly.
GAPPA = ("gappa", "-Eno-auto-dichotomy", "-Edichotomy=10", "-Wno-dichotomy-failure")
UNPROVED = "some properties were not satisfied"


class ProofError(Exception):
    pass


def squeezed(code: str) -> str:
    """C++ without comments or white space, so that formatting does not matter."""
    return re.sub(r"//.*|\s+", "", code)


def find_in(file: str, code: str) -> re.Match[str]:
    """Where the file holds this code. The word BOUND in it captures a constant."""
    pattern = re.escape(squeezed(code)).replace("BOUND", r"([-+.\dxa-fp]+)")
    match = re.search(pattern, squeezed((ROOT / file).read_text(encoding="utf-8")))
    if match is None:
        raise ProofError(f"{file} no longer holds `{code}`; bring the proof up to date")
    return match


@dataclass
class Proof:
    path: Path
    bounds: set[str] = field(default_factory=set)
    cut: str = ""
    witness: str = ""
    options: str = ""

    @staticmethod
    def read(path: Path) -> "Proof":
        proof = Proof(path)
        text = re.sub(r"\n// \+ +", " ", path.read_text(encoding="utf-8"))
        file = ""
        keys = "file|bound|models|cut|witness|options"
        for key, value in re.findall(rf"^// ({keys}): +(.*)", text, re.MULTILINE):
            if key == "file":
                file = value
            elif key == "bound":
                proof.bounds.add(find_in(file, value)[1])
            elif key == "models":
                find_in(file, value)
            else:
                setattr(proof, key, value)
        if not (proof.bounds and proof.cut and proof.witness):
            raise ProofError("it needs a bound, a cut and a witness")
        return proof

    def script(self, bound: str) -> str:
        macros = {
            "BOUND": bound,
            "ROUNDOFF": find_in(CONSTANTS, "double roundoff = BOUND;")[1],
            "BOUND_SLACK": find_in(CONSTANTS, "double bound_slack = BOUND;")[1],
        }
        defined = [f"-D{name}={value}" for name, value in macros.items()]
        command = ["cpp", "-P", "-undef", "-x", "c", *defined, str(self.path)]
        return subprocess.run(
            command, stdout=subprocess.PIPE, text=True, check=True
        ).stdout

    def refutation(self) -> str:
        """The claim that the witness meets the hypotheses and breaks the cut bound."""
        definitions, rest = self.script(self.cut).split("{", 1)
        hypotheses, claim = rest.split("}", 1)[0].split("->")
        return f"{self.witness}\n{definitions}{{ ({hypotheses}) /\\ not ({claim}) }}\n"


def complaint(script: str, options: str) -> str:
    """Empty if Gappa proves the script. A warning counts, since it may be of an unsound hint."""
    command = [*GAPPA, *options.split()]
    result = subprocess.run(
        command, input=script, capture_output=True, text=True, check=False
    )
    return result.stderr or (f"status {result.returncode}" if result.returncode else "")


def check(path: Path) -> str:
    proof = Proof.read(path)
    for bound in sorted(proof.bounds):
        if said := complaint(proof.script(bound), proof.options):
            raise ProofError(f"the source's {bound} is not proved\n{said}")
    if UNPROVED not in (said := complaint(proof.script(proof.cut), proof.options)):
        raise ProofError(f"the proof should fail with {proof.cut}\n{said}")
    if said := complaint(proof.refutation(), "-Eprecision=600"):
        raise ProofError(f"the witness does not exceed {proof.cut}\n{said}")
    proved = " and ".join(sorted(proof.bounds))
    return f"{proved} is proved; {proof.cut} fails, and a witness shows it false"


def main(names: list[str]) -> int:
    known = {path.stem: path for path in sorted(FOLDER.glob("*.gappa"))}
    if not known or not set(names) <= set(known):
        print(f"prove: the proofs are: {' '.join(known)}", file=sys.stderr)
        return 2
    status = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        checks = {name: pool.submit(check, known[name]) for name in names or known}
        for name, outcome in checks.items():
            try:
                print(f"{name:<22} {outcome.result()}", flush=True)
            except (ProofError, OSError, subprocess.CalledProcessError) as error:
                print(f"prove: proofs/{name}.gappa: {error}", file=sys.stderr)
                status = 1
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
