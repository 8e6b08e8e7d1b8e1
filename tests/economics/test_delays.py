"""What a delay does, and the stations' tracks that it passes through."""

import json

import numpy as np
import pytest

from app.timetabling import InvalidInput, parse_problem
from app.timetabling.capacity.station_use import station_use
from app.timetabling.capacity.workings import Workings
from app.timetabling.studies.delays import DelayStudy, study_delays
from app.timetabling.studies.propagation import EventNetwork
from tests.support.engine_parts import greedy_step, worked
from tests.support.random_problems import random_problem
from tests.support.small_railway import WEEK, document, fixed_path, flexible, granting, on, problem, train


def hit_by(parsed, moves=None, **study):
    found = study_delays(parsed, granting(parsed, **moves or {}), DelayStudy(**{"train": "T", **study}))
    assert (found.trains_hit, found.knock_on_minutes) == (
        len(found.hit),
        sum(one.knock_on_minutes for one in found.hit),
    )
    return {one.id: one.knock_on_minutes for one in found.hit}


BACK = train("U", "08:20", route="BA", after={"train": "T", "turnaround_minutes": 8})
TERMINUS = {"tracks": 1, "standing_minutes": 4}


@pytest.mark.parametrize(
    ("parsed", "hit"),
    [
        (problem(train("T"), train("U", "08:05"), train("V", "08:12")), {"U": 5, "V": 3}),
        (problem(train("T"), train("U", "08:07"), train("V", "08:14"), buffer_minutes=2), {"U": 3, "V": 1}),
        (problem(train("T"), train("U", "08:16", route="BA"), section={"tracks": 1}), {"U": 4}),
        (problem(train("T"), train("U", "08:16"), section={"absolute_block": True}), {"U": 4}),
        (problem(train("T"), train("U", "08:06", route="CB"), station=TERMINUS), {"U": 3.017}),
        (problem(train("T"), train("U", "08:03", route="CB"), station={"arrival_headway_minutes": 2}), {"U": 4}),
        (problem(train("T"), BACK), {"U": 3}),
        (problem(train("T"), fixed_paths=[fixed_path("Sold", "08:06")]), {"Sold": 4}),
        (problem(train("T", "08:05"), train("U")), {}),
        (problem(train("T", days=on("tue")), train("U", "08:05", days=on("mon")), period=WEEK), {}),
    ],
)
def test_a_delay_passes_on_less_the_slack(parsed, hit):
    assert hit_by(parsed) == hit


def test_a_planned_hold_absorbs_a_delay():
    parsed = problem(train("T", route="ABC", **flexible(extra=9)), train("U", "08:19", route="BC"))
    assert hit_by(parsed, {"T": [0, 0, 4, 4]}) == {"U": 1}


@pytest.mark.parametrize(
    ("study", "fault"), [({"train": "t"}, "did you mean 'T'"), ({"date": "2027-03-01"}, "does not run on 2027-03-01")]
)
def test_a_train_that_cannot_be_late_is_refused(study, fault):
    with pytest.raises(InvalidInput, match=fault):
        hit_by(problem(train("T", days=on("tue")), period=WEEK), **study)


def test_draws_are_seeded_and_meet_the_expected_value():
    """With no slack, U ends later by E max(0, X - Y) for two delays that are exponential a fifth of the time."""
    parsed = problem(train("T"), train("U", "08:05"))
    one, again, other = (
        study_delays(parsed, granting(parsed), DelayStudy(draws=50_000, seed=seed)) for seed in (1, 1, 2)
    )
    assert one == again != other
    assert one.knock_on_minutes == pytest.approx(5 * 0.2 * (0.8 + 0.2 / 2), rel=0.05)
    assert ([row.id for row in one.trains], [row.name for row in one.places]) == (["T"], ["A–B"])


def test_no_delay_grows_and_every_station_has_the_tracks_that_it_shows():
    spread = 0
    for seed in range(40):
        parsed = parse_problem(random_problem(seed, 12, flexibility=9, holds=True, period=seed % 3 == 0, driving=True))
        result = worked(parsed, greedy_step(parsed))
        workings = Workings(parsed, result, None)
        knock_on = EventNetwork(workings).propagate(300 * np.eye(len(workings.all), dtype=int)).knock_on
        assert knock_on.max(initial=0) <= 300
        spread += knock_on.any()
        for station in parsed.network.stations:
            tracks = {stay.track for stay in station_use(parsed, result, station.id).stays}
            assert len(tracks) <= (station.tracks or len(tracks)), seed
    assert spread > 25


def test_a_station_joins_each_train_to_its_next_working():
    stays = train("V", "09:00", route="BA", after={"train": "W", "stays": True})
    parsed = problem(train("T"), BACK, train("W", "08:30"), stays, station=TERMINUS)
    shown = [
        (one["train"], one["start"], one["end"], one.get("leaves_as"), one.get("turns_from"))
        for one in station_use(parsed, granting(parsed), "B").to_document()["stays"]
    ]
    assert shown == [
        ("T", "08:10", "08:14", None, None),
        ("U", "08:16", "08:20", None, 0),
        ("W", "08:40", "09:00", "V", None),
    ]


def test_the_commands(railbid, tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(document(train("T"), BACK, train("V", "08:05", fee=60))))
    railbid("solve", "p.json", "--output", "r.json")
    railbid("study", "delays", "p.json", "--result", "r.json", "--train", "T", "--minutes", 4, "--output", "d.json")
    found = json.loads((tmp_path / "d.json").read_text())
    assert (found["trains_hit"], found["knock_on_minutes"]) == (2, 6)
    assert "2 other trains end late" in (tmp_path / "d.html").read_text()
    assert "--minutes" in railbid("study", "delays", "p.json", "--result", "r.json", "--minutes", -1, expect=2).err
    swept = json.loads(railbid("study", "sweep", "p.json", "--parameter", "buffer_minutes", "--values", "0,1").out)
    assert [case["revenue"] for case in swept["cases"]] == [260, 200]
    railbid("export", "p.json", "r.json", "--output", "t.csv")
    heading, _, last_call = (tmp_path / "t.csv").read_text().splitlines()[:3]
    assert (heading.split(",")[-1], last_call.split(",")[-1]) == ("next_working", "U")
