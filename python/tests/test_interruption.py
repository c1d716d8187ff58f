"""Long work lets other threads run, and stops for good at Ctrl-C. Every problem here takes far longer than the test waits, so the caps can be generous."""

import json
import random
import signal
import threading
import time
from collections.abc import Callable
from typing import Any

import decodelab
import pytest

PRIME = 65_537
SMALL_PRIMES = [number for number in range(3, 3000) if all(number % divisor for divisor in range(2, number))]


def problem(family: str, length: int, symbols: int, decoder: dict[str, Any], /, **code: Any) -> str:
    word = random.Random(1).choices(range(symbols), k=length)
    return json.dumps({"code": {"family": family, **code}, "word": word, "decoder": {**decoder, "budget": 10**15}})


def polynomials(field: object, points: int, degree: int) -> dict[str, Any]:
    return {"field": str(field), "points": list(range(points)), "degree": degree}


LONG = {
    "list": problem("rs", 255, 256, {"name": "guruswami-sudan", "multiplicity": 40}, **polynomials(256, 255, 30)),
    "system": problem("rs", 6000, PRIME, {"name": "berlekamp-welch"}, **polynomials(PRIME, 6000, 10)),
    "rationals": problem("rs", 400, 1000, {"name": "berlekamp-welch"}, **polynomials("Q", 400, 50)),
    "grid": problem("product-rm", 200**2, 1, {"name": "kim-kopparty"}, variables=2, **polynomials("Q", 200, 150)),
    "fourquet": problem("binary-rm", 2048, 2, {"name": "fourquet", "radius": 820}, order=2, variables=11),
    "reed": problem("binary-rm", 2**19, 2, {"name": "reed"}, order=10, variables=19),
    "tensor": problem("tensor-rm", 2**19, 2, {"name": "tensor-random"}, axes=[[1, 3], [2, 16]]),
    "folded": problem(
        "folded-rs", 512, 521, {"name": "guruswami-rudra", "s": 2, "multiplicity": 3}, field="521", generator=3, length=512, folding=8, degree=40
    ),
    "concatenated": problem("concatenated", 40 * 8000, 2, {"name": "concatenated-gmd"}, field="2^16", generator=2, length=8000, degree=100, inner_length=40),
    "crt": problem("crt", 200, 3, {"name": "crt-list", "multiplicity": 4}, moduli=[prime**20 for prime in SMALL_PRIMES[-200:]], dimension=20),
}


def is_idle() -> bool:
    before = time.process_time()
    time.sleep(0.1)
    return time.process_time() - before < 0.005


def interrupt(work: Callable[[], object]) -> None:
    """Presses Ctrl-C from another thread, which runs only if the work lets it, once the work has had some time."""
    started, pressed, has_ended = time.process_time(), [], threading.Event()

    def press() -> None:
        while not has_ended.wait(0.02):
            if time.process_time() > started + 0.4:
                pressed.append(time.monotonic())
                signal.raise_signal(signal.SIGINT)
                return

    # A shell leaves the signal ignored in what it runs in the background.
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Thread(target=press).start()
    try:
        with pytest.raises(KeyboardInterrupt):
            work()
    finally:
        has_ended.set()
        signal.signal(signal.SIGINT, usual)
    assert time.monotonic() - pressed[0] < 10
    spent = time.process_time()
    while not is_idle():
        assert time.process_time() - spent < 3, "The work goes on."


@pytest.mark.parametrize("name", LONG)
def test_ctrl_c_stops_a_decoder(name: str, line: dict[str, Any]) -> None:
    interrupt(lambda: decodelab.solve(LONG[name]))
    assert decodelab.solve(line)["list"][0]["text"] == "x + 1"


def test_ctrl_c_stops_trace_and_check() -> None:
    interrupt(lambda: decodelab.trace(LONG["system"]))
    interrupt(lambda: decodelab.check(LONG["system"], {"locator": [1]}))
