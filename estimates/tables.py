"""Writes README.md in this folder, from the results of its jobs files and the comparison on standard input."""

import json
import sys
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent
UNITS = [(31_557_600, "years"), (86_400, "days"), (3600, "h"), (60, "min"), (1, "s")]
ARCHITECTURES = ["beverland", "gidney-fowler", "cultivation"]

INTRODUCTION = """\
# Estimates

Each `.yaml` file here holds jobs for `zetalift batch`, and the `.jsonl` file beside it holds their results.
`make estimates` rebuilds them, the plots and this page; a test fails when they are stale.

Gates and logical qubits are counted from the circuits. Under each architecture stand the physical qubits and the time
that [the cost model](../docs/cost-model.md) estimates, for the hardware `gate_ns_e3` at an error budget of 0.001.
A dash means that the architecture's magic states are too poor for so many gates. hardware/ has the presets to copy.
"""

FRONTIER = """\
## The frontier for P-256

[frontier.csv](frontier.csv) lists the machines of `cultivation`.

![Physical qubits against time](frontier.svg)
"""

PLOTS = """
The plots' figures are in [crossover.csv](crossover.csv) and [hensel.csv](hensel.csv). The classical measurements are
in [timings.json](timings.json): the CPU time of one thread of an AMD EPYC with AVX-512, run once at each large size.
`make timings` takes them again. A machine twice as fast would put each crossover about two bits higher. At the smallest
sizes the lean circuits would fail too often, and the step there is the cost of the exact ones.

![Time and physical qubits against the size of p](crossover.svg)

![Time against k at a fixed prime](hensel.svg)
"""


def rounded(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


def machine(cost: dict[str, Any] | None) -> str:
    if cost is None:
        return "–"
    size, unit = next((pair for pair in UNITS if cost["seconds"] >= pair[0]), UNITS[-1])
    return f"{rounded(int(cost['physical_qubits']) / 1e6)}M, {rounded(cost['seconds'] / size)} {unit}"


def table(labels: list[str], figures: list[str], rows: list[list[str]]) -> str:
    lines = [[*labels, *figures], ["---"] * len(labels) + ["--:"] * len(figures), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def section(title: str, name: str, keys: list[str]) -> str:
    def cells(result: dict[str, Any]) -> list[str]:
        counts = (f"{int(result['logical'][key]):,}" for key in ["qubits", "toffoli", "runs"])
        machines = (machine(result["architectures"][architecture]) for architecture in ARCHITECTURES)
        return [*(result["input"][key] for key in keys), *counts, *machines]

    rows = [cells(json.loads(line)) for line in (FOLDER / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()]
    figures = ["Logical qubits", "Toffolis", "Runs", *(f"`{architecture}`" for architecture in ARCHITECTURES)]
    return (
        f"## {title}\n\nFrom [{name}.yaml]({name}.yaml).\n\n{table([key.capitalize() for key in keys], figures, rows)}"
    )


def crossovers(comparison: dict[str, Any]) -> str:
    def cells(curve: dict[str, Any], architecture: str) -> list[str]:
        found = curve["architectures"][architecture]
        sizes = [found["crossover_bits"], found["own_crossover_bits"], curve["measured_bits"]]
        best, own, measured = (f"{bits} bits" if bits else "none" for bits in sizes)
        return [str(curve["genus"]), f"`{architecture}`", best, machine(found["machine"]), own, measured]

    rows = [cells(curve, architecture) for curve in comparison["curves"] for architecture in ARCHITECTURES]
    figures = ["Against the best known", "The machine there", "Against our count", "Our count measured to"]
    introduction = "The size of p from which the quantum count stays faster, up to 256 bits."
    return f"## Classical against quantum\n\n{introduction}\n\n{table(['Genus', 'Architecture'], figures, rows)}{PLOTS}"


if __name__ == "__main__":
    parts = [
        INTRODUCTION,
        section("Well-known curves", "curves", ["name"]),
        FRONTIER,
        crossovers(json.load(sys.stdin)),
        section("Higher genus", "genera", ["genus", "bits"]),
        section("Our plans beside Kedlaya's", "plans", ["genus", "bits", "plan"]),
    ]
    (FOLDER / "README.md").write_text("\n".join(parts), encoding="utf-8")
