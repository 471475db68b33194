"""An assertion for pytest, unittest and their like."""

from ._check import Fault, Verdict

__all__ = ["assert_agrees"]


def _describe(fault: Fault) -> str:
    details = (
        (name, getattr(fault, name)) for name in ("index", "claimed", "truth", "error")
    )
    text = ", ".join(f"{name} {value}" for name, value in details if value is not None)
    return f"  {fault.kind}{' (fragile)' if fault.fragile else ''}: {text}"


def assert_agrees(verdict: Verdict, *, strict: bool = False) -> None:
    """Raises an AssertionError that lists the faults, if a `check_` function found a plain one.

    With `strict`, fragile faults fail too.
    """
    __tracebackhide__ = True  # pytest then shows the caller's line.
    if any(strict or not fault.fragile for fault in verdict.faults):
        heading = f"the claim disagrees with the truth, at a tolerance of {verdict.tolerance:g}:"
        raise AssertionError("\n".join([heading, *map(_describe, verdict.faults)]))
