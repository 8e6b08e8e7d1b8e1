"""OR-Tools under threads, and when it fails."""

import logging
import subprocess
import sys

import pytest

from app.timetabling import SolveOptions, parse_problem, solve, verify
from app.timetabling.engines.exact.solvers import load_solvers
from benchmarks.generator import corridor

FIRST_CALLS = """
import sys, threading
from app.timetabling import SolveOptions, parse_problem, solve
from benchmarks.generator import corridor

late = set()
def watch(event, arguments):
    if event == "import" and threading.current_thread() is not threading.main_thread() and solving:
        late.add(arguments[0])
def note_first_use(frame, event, _):
    if event == "call" and frame.f_code.co_name == "from_model_proto":
        users.append(threading.current_thread() is threading.main_thread() or not solving)

from app.timetabling.engines.exact import solvers
users, solving, load = [], False, solvers._use_each_solver
def load_and_go():
    global solving
    load()
    solving = True
solvers._use_each_solver = load_and_go
sys.addaudithook(watch)
threading.setprofile(note_first_use)
sys.setswitchinterval(1e-6)
for options in ({"engine": "milp"}, {"engine": "milp", "milp_solver": "scip"}, {"engine": "auto"}):
    assert solve(parse_problem(corridor(30)), SolveOptions(threads=2, time_limit_seconds=300, **options)).optimal
solve(parse_problem(corridor(30)), SolveOptions(threads=2, engine="qarlp", qarlp_iterations=2))
assert users[0] and not all(users), "the first model is made before any two threads can make one"
assert not late, late
"""


def test_nothing_is_first_loaded_where_threads_race():
    finished = subprocess.run([sys.executable, "-c", FIRST_CALLS], capture_output=True, text=True, check=False)
    assert (finished.returncode, finished.stderr) == (0, "")


@pytest.mark.parametrize("engine", ["auto", "milp", "qarlp"])
def test_a_failing_solver_costs_no_timetable_and_shows_no_bid(monkeypatch, caplog, engine):
    def fail(*_, **__):
        raise TypeError("the whole model, with a sealed fee")

    load_solvers()
    monkeypatch.setattr("ortools.math_opt.python.mathopt.solve", fail)
    problem = parse_problem(corridor(60))
    with caplog.at_level(logging.WARNING):
        result = solve(problem, SolveOptions(engine=engine, time_limit_seconds=2, qarlp_iterations=2))
    assert result.total_value > 0
    assert verify(problem, result) == []
    assert "TypeError" in caplog.text
    assert "sealed" not in caplog.text
