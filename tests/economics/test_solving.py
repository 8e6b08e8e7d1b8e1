import subprocess
import sys
from dataclasses import replace

import pytest

from app import __version__
from app.timetabling import InvalidInput, UnverifiedResult, parse_result, replay, solve
from app.timetabling.engines import allocation
from app.timetabling.rules.paths import Path
from tests.support.small_railway import EXACT, edited, flexible, problem, train

TRAINS = train("Z", fee=200), train("Y", operator="South", **flexible(5)), train("X", route="BC", operator="South")


def test_a_result_records_how_it_was_made_and_keeps_the_problems_order():
    phases = []
    parsed = problem(*TRAINS, mechanism={"pricing": "vcg"}, currency="EUR")
    result = solve(parsed, EXACT.model_copy(update={"seed": 7}), lambda progress: phases.append(progress.phase))
    assert [one.id for one in result.trains] == ["Z", "Y", "X"]
    assert (result.engine, result.seed, result.version, result.currency) == ("milp", 7, __version__, "EUR")
    assert [phase for phase in dict.fromkeys(phases) if phase != "compiling"] == ["solving", "pricing", "verifying"]
    stored = parse_result(result.to_document())
    assert stored == result
    assert replay(parsed, stored).model_copy(update={"seconds": result.seconds}) == result


def test_a_track_is_given_only_where_there_is_a_choice():
    def tracks(count):
        result = solve(problem(train("T"), train("U"), section={"tracks": count}), EXACT).to_document()
        return sorted(one["calls"][0].get("track", 0) for one in result["trains"] if one["scheduled"])

    assert (tracks(2), tracks(4)) == ([0], [1, 2])


def test_a_faulty_engine_gets_no_timetable_past_the_verifier(monkeypatch):
    honest = allocation.allocate

    def careless(*arguments, **named):
        return replace(honest(*arguments, **named), paths=[Path((0, 0), (1,))] * 3, bound=40_000)

    monkeypatch.setattr(allocation, "allocate", careless)
    with pytest.raises(UnverifiedResult, match="rule 5"):
        solve(problem(*TRAINS), EXACT)


@pytest.mark.parametrize("work", [None, {}, {"allocation": 1, "bound": 1}, {"allocation": {}, "bound": 1}])
def test_a_result_without_a_sound_record_is_not_replayed(work):
    parsed = problem(*TRAINS)
    with pytest.raises(InvalidInput, match="work"):
        replay(parsed, edited(solve(parsed, EXACT), lambda data: data.update(work=work)))


def test_what_the_api_process_imports_loads_no_solver():
    modules = "app.timetabling.studies, app.timetabling.capacity.explanations, app.timetabling.capacity.warnings"
    code = f"import sys, {modules}; sys.exit('numba' in sys.modules or 'ortools' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
