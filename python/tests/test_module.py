"""Values in and out, reports, errors and the command."""

import copy
import doctest
import importlib
import inspect
import itertools
import json
import pickle
import pkgutil
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
import sympy

import zetalift

CURVE = "y^2 = x^3 + x + 1"
x, y = sympy.symbols("x y")


def brute(modulus):
    return sum((b * b - a**3 - a - 1) % modulus == 0 for a, b in itertools.product(range(modulus), repeat=2))


def command(*words):
    return subprocess.run([sys.executable, "-m", "zetalift", *words], capture_output=True, text=True)


@pytest.mark.parametrize("name", ["", *(f".{module.name}" for module in pkgutil.iter_modules(zetalift.__path__))])
def test_docstrings(name):
    module = importlib.import_module(f"zetalift{name}")
    assert doctest.testmod(module).failed == 0


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual(page):
    outcome = doctest.testfile(str(Path(__file__).parents[2] / page), module_relative=False)
    assert outcome.attempted and not outcome.failed


def test_every_command_is_a_function_that_lists_its_keywords():
    for name in [*zetalift._native.COMMANDS, "batch"]:
        assert name in zetalift.__all__ and "time_limit" in getattr(zetalift, name).__doc__


@pytest.mark.parametrize("name", [*zetalift._native.COMMANDS, "circuits"])
def test_signatures_and_types_have_the_keys_of_the_command(name):
    function, keys = getattr(zetalift, name), zetalift._native.keys("export" if name == "circuits" else name)
    left_out = {"circuits": {"output", "force"}, "decode": {"directory"}}.get(name, set())
    expected = {key.replace("-", "_") for key, *_ in keys} - left_out | {"progress"}
    assert set(inspect.signature(function).parameters) - {"options", "circuits"} == expected
    named = set(function.__code__.co_varnames[: function.__code__.co_argcount]) | {"rounds"} & expected
    typed = getattr(zetalift._keywords, name.title()).__optional_keys__
    assert (typed | named) - {"prime", "circuits"} == expected


def test_integers_pass_the_limit_on_decimal_text():
    assert zetalift.count(CURVE, p=11, k=9000) == brute(11) * 11**8999
    assert zetalift.count("x + y", modulus=7**6000) == 7**6000
    assert zetalift.tree("x + y", p=7, k=6000).count == 7**6000
    assert zetalift.count(sympy.Eq(y**2, x**3 + x - (11**5000 - 1)), p=11) == brute(11)
    assert zetalift.count([1, 1 - 11**5000], p=11) == brute(11)
    assert zetalift.run("count", "x + y", modulus=10**150_000).count == 10**150_000


@pytest.mark.parametrize(
    "curve",
    [
        y**2 - x**3 - x - 1,
        sympy.Eq(y**2 / 2, (x**3 + x + 1) / 2),
        sympy.Poly(y**2 - x**3 - x - 1),
        sympy.QQ[x, y].ring(y**2 - x**3 - x - 1),
        [1, 1.0],
    ],
)
def test_forms_of_a_polynomial(curve):
    assert zetalift.count(curve, p=sympy.Integer(5), k=2) == brute(25)


@pytest.mark.parametrize(
    "curve",
    [
        *(x - other for other in [sympy.pi, sympy.I, sympy.E, sympy.Symbol("ab"), sympy.Float(2 + 2**-51)]),
        sympy.Symbol("E") + sympy.E,
        x - sympy.Symbol("x", positive=True) ** 2,
        x > y,
        sympy.Eq(x, x),
        sympy.Poly(x**2 + 1, modulus=7),
        sympy.ring("x", sympy.GF(7))[1] + 1,
        sympy.ring("ab", sympy.ZZ)[1] ** 2 - 4,
        [1, 3.0**40],
        Path("xy"),
        object(),
        True,
    ],
)
def test_what_would_be_misread_is_refused(curve):
    with pytest.raises(zetalift.InputError):
        zetalift.count(curve, p=5)


@pytest.mark.parametrize("key", ["modulus", "p", "q"])
def test_a_ring_is_never_rounded(key):
    assert zetalift.count("x + y", **{key: 1e9 + 7}) == 10**9 + 7
    for call in [lambda job: zetalift.count(**job), lambda job: zetalift.batch([job])]:
        with pytest.raises(zetalift.InputError, match="rounded"):
            call({"polynomial": "x + y", key: 2.0**70})


def test_residues_are_not_lifted_in_silence():
    with pytest.warns(zetalift.ZetaliftWarning, match="lifted"):
        assert zetalift.count(sympy.Poly(y**2 - x**3 - x - 1, modulus=5), k=2) == brute(25)


def test_an_extension_keeps_its_prime():
    modulus = sympy.Poly(sympy.Symbol("a") ** 2 + 1, modulus=3)
    assert zetalift.count("x^2 + 1", p=3, extension=modulus) == 2
    with pytest.raises(zetalift.InputError, match="GF"):
        zetalift.count("x^2 + 1", p=7, extension=modulus)


def test_keywords():
    assert zetalift.count("x^2 - 1", 5, vars=[x, y]) == 10
    assert zetalift.count(CURVE, prime=5, projective=True, time_limit=1.5, threads=1, seed=None) == brute(5) + 1
    assert zetalift.count(x**2 + 1, p=3, extension=sympy.Symbol("a") ** 2 + 1) == 2


def test_only_some_keywords_take_lists():
    assert [row.genus for row in zetalift.compare(genus=iter([1, 2]), bits=16, measure=0.1).rows] == [1, 2]
    assert len(zetalift.run("Compare", genus=[1, 2], bits=16, measure=0.1).rows) == 2
    for values in [[], [5, 7]]:
        with pytest.raises(zetalift.InputError, match="takes no list"):
            zetalift.count(CURVE, p=5, k=values)


def test_hardware_and_timings_need_no_file():
    preset = zetalift.physical(qubits=100, toffoli=1e6, hardware="gate_ns_e3")
    slower = {**preset.hardware, "gate_ns": 100, "measurement_ns": 200}
    assert zetalift.physical(qubits=100, toffoli=1e6, hardware=slower).seconds == pytest.approx(2 * preset.seconds)
    with pytest.raises(zetalift.InputError, match="^hardware: .*`error_rate` is missing"):
        zetalift.physical(qubits=100, toffoli=1e6, hardware={"gate_ns": 1, "measurement_ns": 1})
    first = zetalift.compare(genus=1, bits=(16, 17), measure=0.1)
    for timings in [first, first.to_dict()]:
        assert zetalift.compare(genus=1, bits=(16, 17), timings=timings).rows == first.rows


def test_a_report_is_that_of_the_command_line():
    report, words = zetalift.igusa("y^2 = x^3", p=5), ["igusa", "y^2 = x^3", "-p", "5"]
    assert f"{report}\n" == command(*words).stdout
    assert json.loads(report.to_json()) == json.loads(command(*words, "--json").stdout)
    assert report._repr_latex_() + "\n" == command(*words, "--latex").stdout
    assert report.poles == ["-5/6", "-1"] and report.numerator[:3] == [1, 0, 20] and report.warnings == []
    assert type(report.to_dict()) is dict and not hasattr(report, "absent")
    restored = pickle.loads(pickle.dumps(report))
    assert str(restored) == str(report) and restored == report and dict(report) == report.to_dict()


def test_pictures():
    for shown in [
        zetalift.tree("y^2 = x^3", p=5, k=7),
        zetalift.physical(qubits=100, toffoli=10**6, frontier=True),
        zetalift.compare(genus=[1], bits=(16, 17), measure=0.1),
        zetalift.circuits("y^2 + y = x^3", p=2)[0],
    ]:
        assert ElementTree.fromstring(shown._repr_svg_()).tag.endswith("svg")
    assert zetalift.lpoly(CURVE, p=5)._repr_svg_() is None


def test_errors_and_warnings():
    with pytest.raises(ValueError, match="prime") as caught:
        zetalift.count(CURVE, p=15)
    assert type(pickle.loads(pickle.dumps(caught.value))) is zetalift.InputError
    with pytest.raises(zetalift.InputError, match="did you mean"):
        zetalift.count(CURVE, p=5, thread=1)
    with pytest.raises(zetalift.LimitError):
        zetalift.count(CURVE, p=1000003, k=3, method="brute")
    with pytest.warns(zetalift.ZetaliftWarning, match="superscript") as heard:
        zetalift.count("y2 = x3 + 4", p=5)
    assert [warning.filename for warning in heard] == [__file__]


def test_exit_codes():
    assert command("count", CURVE, "-p", "5").stdout == f"{brute(5)}\n"
    assert command("count", CURVE, "-p", "15").returncode == 2
    assert command("--version").stdout == f"zetalift {zetalift.__version__}\n"


def test_batch(tmp_path):
    jobs = [{"polynomial": sympy.Eq(y**2, x**3 + x + 1), "p": [5, 7]}, {"polynomial": r"\frac{x}{2}", "p": [3, 4]}]
    with pytest.warns(zetalift.ZetaliftWarning, match="1 of 4"):
        rows = zetalift.batch(jobs, output=tmp_path / "out.jsonl", threads=2)
    assert [row.get("count") for row in rows] == [brute(5), brute(7), 1, None] and rows[3].exit_code == 2
    (tmp_path / "jobs.yaml").write_text(f"- {{polynomial: {CURVE}, p: 11}}")
    assert zetalift.batch(tmp_path / "jobs.yaml")[0].count == brute(11)


def test_sweeps_and_ranges_in_a_batch():
    rows = zetalift.batch({"defaults": {"polynomial": CURVE}, "jobs": [{"p": sympy.primerange(5, 8), "k": (1, 3)}]})
    assert [row.count for row in rows] == [brute(5), brute(125), brute(7), brute(343)]
    (row,) = zetalift.batch([{"command": "validate", "polynomial": "x^2 + y^2 = 1", "primes": (3, 7)}])
    assert [own.p for own in row.rows] == [3, 5, 7]
    with pytest.raises(zetalift.InputError, match="^jobs: line 2: unknown"):
        zetalift.batch([{"polynomial": "x", "p": 2}, {"polynomial": "x", "pp": 2}])
    for jobs in [5, ["x"], {"polynomial": "x", "p": 2}]:
        with pytest.raises(zetalift.InputError):
            zetalift.batch(jobs)


def test_strings_of_bits_stay_strings():
    example = zetalift.circuits(CURVE, p=5, block="add", seed=1)[0].examples[0]
    assert type(example.input) is str and type(example.element[0]) is int and type(example.mumford.sum[0]) is str


def test_decode_takes_files_and_values_alike():
    folder = Path(__file__).parents[2] / "tests/data/export-v1/elliptic"
    manifest = json.loads((folder / "manifest.json").read_text())
    expected = zetalift.count(manifest["polynomial"], p=manifest["p"], k=manifest["k"], method="brute")
    named = json.loads((folder / "results.json").read_text())
    (shots,) = named.values()
    for results in [folder / "results.json", named, shots, [shots], [[bit == "1" for bit in shot] for shot in shots]]:
        assert zetalift.decode(folder, results).count == expected
    assert zetalift.decode(folder, [shot[::-1] for shot in shots], order="qiskit").count == expected
    with pytest.raises(zetalift.CheckError):
        zetalift.decode(folder, ["0" * len(shot) for shot in shots])
    with pytest.raises(zetalift.InputError):
        zetalift.decode(folder, None)


def test_every_format_has_the_same_generators():
    only_in_qasm3 = {"format": "qasm3", "uncompute": "measured", "subroutines": "always"}
    circuits = zetalift.circuits("y^2 + y = x^3", p=2, failure=0.1, **only_in_qasm3)
    for form in ["qasm2", "roqoqo", "svg"]:
        assert circuits._export(form)[1].circuits[0].generators == circuits[0].generators


def test_circuits_keep_what_they_were_given():
    coefficients = [0, 0, 1, 0, 0]
    circuits = zetalift.circuits(coefficients, p=2, failure=0.1, vars=iter("xy"))
    coefficients[3] = 1
    assert circuits._export("qasm3")[1].polynomial == circuits.polynomial


def test_a_second_step_outlives_the_first_and_its_own_process(tmp_path):
    first = shutil.copytree(Path(__file__).parents[2] / "tests/data/export-v2/step-1", tmp_path / "first")
    second = zetalift.circuits(after=(first, first / "results.json"), format="svg")
    stored, copied, generators = pickle.dumps(second[0]), copy.copy(second), second[0].generators
    del second
    shutil.rmtree(first)
    for circuit in [pickle.loads(stored), copied[0]]:
        assert circuit.to_svg().startswith("<") and "OPENQASM 3" in circuit.to_qasm(3)
        assert circuit._circuits._export("qasm3")[1].circuits[0].generators == generators
