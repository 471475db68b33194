"""The manual's examples run, and the installed package is documented and typed."""

import ast
import doctest
import inspect
import pathlib
import subprocess
import sys

import truecurve

MANUAL = pathlib.Path(__file__).parents[2] / "docs" / "python.md"


def test_the_examples():
    text = MANUAL.read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(
        text, {}, MANUAL.name, str(MANUAL), 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0
    assert failed == 0


def test_everything_public_has_a_docstring():
    for name in truecurve.__all__:
        public = getattr(truecurve, name)
        assert public.__doc__, name
        for key in vars(public):
            member = getattr(public, key)
            if not key.startswith("_") and (
                inspect.isfunction(member) or type(member) is property
            ):
                assert member.__doc__, f"{name}.{key}"


def test_the_types_are_installed_and_current(tmp_path):
    package = pathlib.Path(truecurve.__file__).parent
    assert (package / "py.typed").exists()
    fresh = tmp_path / "_core.pyi"
    command = [
        sys.executable,
        "-m",
        "nanobind.stubgen",
        "-m",
        "truecurve._core",
        "-o",
        fresh,
    ]
    subprocess.run(command, check=True)
    installed, wanted = (
        ast.parse(file.read_text()) for file in (package / fresh.name, fresh)
    )
    assert ast.dump(installed) == ast.dump(wanted)
