"""The GIL, progress, Ctrl-C, fork, and memory that runs out."""

import multiprocessing
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import zetalift


def long_work(**options):
    zetalift.count("y^2 = x^5 + 3x + 1", p="nextprime(2^36)", method="linear", time_limit="30d", **options)


def small_count(k):
    return zetalift.count("y^2 = x^3 + x + 1", p=1009, k=k, method="linear")


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_threads_and_forked_children():
    first = small_count(1)
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(small_count, [1, 2, 3])) == [first, first * 1009, first * 1009**2]
    with multiprocessing.get_context("fork").Pool(1) as children:
        assert children.apply_async(small_count, [2]).get(timeout=60) == first * 1009


def batch_count(p):
    job = {"polynomial": "x^2 + y^2 = 1", "p": p, "method": "linear"}
    return zetalift.batch([job, job])[1]["count"]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_batch_in_a_child_of_a_process_that_ran_one():
    # A circle has p + 1 points if p is 3 mod 4.
    assert batch_count(1_000_003) == 1_000_004
    with multiprocessing.get_context("fork").Pool(1) as children:
        assert children.apply_async(batch_count, [1_000_003]).get(timeout=60) == 1_000_004


def test_ctrl_c_from_a_thread_that_needs_the_gil():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        long_work()
    signal.signal(signal.SIGINT, previous)
    assert zetalift.count("y^2 = x^3", p=5, k=2) == 45


def test_progress_is_heard_and_may_stop_the_work():
    def stop(task, share):
        raise TimeoutError(task, share)

    with pytest.raises(TimeoutError) as caught:
        long_work(progress=stop)
    task, share = caught.value.args
    assert task and 0 <= share < 1


# The cap comes after the first call, so no prediction knows of it.
UNDER_A_CAP = """
import resource, zetalift
zetalift.count("x", p=2)
pages = int(open("/proc/self/statm").read().split()[5])
resource.setrlimit(resource.RLIMIT_DATA, (pages * resource.getpagesize() + 10**8, -1))
try:
    zetalift.{call}
except zetalift.LimitError as refusal:
    print(refusal)
print(zetalift.count("y^2 = x^3", p=5, k=2))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the cap")
@pytest.mark.parametrize(
    "call",
    [
        'count("y^2 = x^5 + 3x + 1", p="nextprime(2^30)", method="linear")',
        'batch([{"polynomial": "y^2 = x^5 + 3x + 1", "p": "nextprime(2^30)", "method": "linear"}])',
    ],
)
def test_python_outlives_a_refusal_of_memory(call):
    done = subprocess.run([sys.executable, "-c", UNDER_A_CAP.format(call=call)], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert "refused more memory" in done.stdout and done.stdout.endswith("\n45\n")


def test_threads_may_ask_for_one_format_at_once():
    (circuit,) = zetalift.circuits("y^2 = x^3 + x + 1", p=5, failure=0.1, force=True)
    with ThreadPoolExecutor(3) as threads:
        (text,) = set(threads.map(circuit.to_qasm, [3, 3, 3]))
    assert "OPENQASM 3" in text
