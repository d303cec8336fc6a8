"""From a curve to its count through other people's simulators, and rows into pandas."""

import pickle

import pytest

import zetalift

# Both sides are 0 for every x and y mod 2, and the curve is smooth: 4 points, each with 2 lifts.
CURVE, COUNT = "y^2 + y = x^3 + x", 8


@pytest.fixture
def circuits():
    return zetalift.circuits(CURVE, p=2, k=2, profile="narrow", failure=0.1, seed=1)


def test_qoqo(circuits):
    from qoqo_quest import Backend

    # As in a pool of processes, only a copy is asked for qoqo's format.
    (circuit,) = pickle.loads(pickle.dumps(circuits))
    backend, program = Backend(circuit.qubits), circuit.to_qoqo()
    runs = []
    for shot in range(circuit.shots):
        backend.set_random_seed([shot + 1])
        runs.append(backend.run_circuit(program))
    assert zetalift.decode(circuits, runs).count == circuits.decode([runs]).count == COUNT


def test_qiskit(circuits):
    from qiskit_aer import AerSimulator
    from qiskit_aer.primitives import SamplerV2

    (circuit,) = circuits
    result = AerSimulator(seed_simulator=1).run(circuit.to_qiskit(), shots=circuit.shots, memory=True).result()
    sampled = SamplerV2(seed=1).run([circuit.to_qiskit()], shots=circuit.shots).result()
    for form in [result, [result], result.get_counts(), dict(result.get_counts()), result.get_memory(), sampled]:
        assert zetalift.decode(circuits, form).count == COUNT


def test_pandas():
    import pandas

    report = zetalift.validate("y^2 = x^3 + x + 1", primes=range(5, 8), seed=1)
    assert list(pandas.DataFrame(report.rows).brute) == list(report.to_pandas().brute) == [8, 4]
    assert list(pandas.DataFrame(zetalift.lpoly("y^2 = x^3 + x + 1", p=p) for p in [5, 7]).jacobian_order) == [9, 5]
    assert list(zetalift.tree("x + y", p=7, k=6000).to_pandas().share) == [7**6000]
    assert len(zetalift.physical(qubits=100, toffoli=10**6, frontier=True).to_pandas()["hardware.name"]) > 1
