"""Get the kernels into memory before the clock starts, by running each once on two trains."""

import math
import threading
import time
from collections.abc import Callable
from functools import cache

from numba.core import event

from app.timetabling.engines.bounds.bounding import Bounding
from app.timetabling.engines.layout.arrays import Layout
from app.timetabling.engines.qarlp.learning import Qarlp
from app.timetabling.engines.search.cooling import replay_search
from app.timetabling.engines.search.sweeps import sweep
from app.timetabling.engines.state import SolveState
from app.timetabling.engines.work import SearchStep
from app.timetabling.model.problem import Problem
from app.timetabling.options import Engine, SolveOptions
from app.timetabling.reading.parsing import parse_problem
from app.timetabling.rules.goal import Goal, Tier

SECONDS_BETWEEN_SIGNS = 1


class _Compiling(event.Listener):
    """Numba compiles only what its cache lacks. While it does, the caller gets a sign of life now and then."""

    def __init__(self, tell: Callable[[], None] | None) -> None:
        self._tell, self._thread, self._next = tell, threading.current_thread(), -math.inf

    def on_start(self, _: object) -> None:
        if self._tell and threading.current_thread() is self._thread and time.monotonic() >= self._next:
            self._next = time.monotonic() + SECONDS_BETWEEN_SIGNS
            self._tell()

    def on_end(self, _: object) -> None:
        pass


def _problem() -> Problem:
    headways = {"departure_headway_minutes": 3, "arrival_headway_minutes": 3}
    calls = [{"station": "A", "departure": "6:00"}, {"station": "B", "arrival": "6:10"}]
    problem = {
        "network": {"stations": [{"id": "A"}, {"id": "B"}], "sections": [{"from": "A", "to": "B", **headways}]},
        "closures": [{"from": "A", "to": "B", "start": "1:00", "end": "2:00"}],
        "trains": [{"id": name, "operator": "O", "fee": 1, "calls": calls} for name in "12"],
    }
    return parse_problem(problem)


@cache
def _run_once(engine: Engine) -> None:
    problem, goal = _problem(), Goal((Tier([100, 100], True),), [100, 100])
    state = SolveState(Layout(problem, goal, 0), SolveOptions(threads=1), math.inf)
    sweep(state, "greedy")
    if engine == "qarlp":
        Qarlp(state, "tuned").run(1)
    else:
        replay_search(state, SearchStep(heat=1, levels=1, threads=1, settled=[], effort=[[1]]))
    if engine == "auto":
        Bounding(state, problem, goal).tighten(math.inf, most_passes=1)


def load_kernels(engine: Engine | None, on_compiling: Callable[[], None] | None) -> None:
    engines: tuple[Engine, ...] = (engine,) if engine else ("auto", "qarlp")
    with event.install_listener("numba:compile", _Compiling(on_compiling)):
        for each in engines:
            _run_once(each)
