"""Timetables too large to list, in which trains are often passed, keep every row that a proof could name."""

from collections import Counter

import numpy as np

from app.timetabling import parse_problem
from app.timetabling.engines.bounds.candidates import FIXED, possible_meetings, standing_rows
from app.timetabling.proof.check import requests_of
from app.timetabling.proof.document import PRICED
from app.timetabling.proof.meetings import ALONE, Meetings
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.results import timetable_of
from benchmarks.generator import peak
from tests.support.engine_parts import searched
from tests.support.random_problems import random_problem

DRAWS = 4000


def variables_of(timetable, variables, meetings):
    requests = variables.requests
    runs = np.array([path is not None for path in timetable] + [True] * len(requests.problem.fixed_paths))
    moved, values = np.zeros(len(requests.time), int), np.zeros(variables.first_meeting + 4 * len(meetings), int)
    for path, first in zip(timetable, requests.first_event, strict=False):
        for event, seconds in enumerate(path.deviations if path else (), first):
            moved[event], k = seconds, seconds // variables.grid
            values[variables.cell[event] + variables.low[event] : variables.cell[event] + k + 1] = 1
            values[variables.first_wait + event] = k - moved[event - 1] // variables.grid if event > first else 0
    every = np.arange(len(meetings))
    for train in (0, 1):
        ends = [meetings.separation(every, np.full(len(every), train), np.full(len(every), end)) for end in (0, 1)]
        kept = np.all([moved[later] - moved[earlier] >= apart for earlier, later, apart in ends], axis=0)
        values[variables.ahead(every, train)] = ahead = kept & runs[meetings.trains].all(axis=0)
        values[variables.passed(every, train)] = passed = meetings.follows & np.roll(ahead, 1) & ~ahead
        assert meetings.may_be_passed[train, passed].all()
    orders = values[variables.ahead(every, 0)] + values[variables.ahead(every, 1)]
    assert (orders == runs[meetings.trains].all(axis=0)).all()
    return values


def drawn_keys(relaxation, meetings, chance):
    requests, capacity, links = relaxation.requests, relaxation.capacity, relaxation.links

    def draw(*columns):
        return np.array(columns)[:, chance.integers(len(columns[0]), size=DRAWS) if len(columns[0]) else []]

    def seconds(event):
        return chance.integers(requests.low[event] - 60, requests.high[event] + 60)

    keys = standing_rows(relaxation, np.arange(len(requests.leg_count)) < requests.count)
    (meeting,) = draw(np.arange(len(meetings)))
    ahead, end = chance.integers(2, size=(2, len(meeting)))
    keys["orders"] = np.column_stack((meeting, ahead, end, seconds(meetings.separation(meeting, ahead, end)[0])))
    meeting, passed = draw(*meetings.passings)
    date = chance.integers(requests.dates, size=len(meeting))
    runs = requests.runs_on(meetings.trains[1 - passed, meeting], date + meetings.days[passed, meeting])
    keys["queues"] = np.column_stack((meeting, passed, np.where(runs & (chance.random(len(runs)) < 0.7), date, ALONE)))
    width, spans = sum(meetings.passing(meeting, passed)[2:]), chance.integers(2**30, size=len(meeting))
    keys["stays"] = np.column_stack((meeting, passed, spans % np.maximum(width, 1), spans))[width > 0]
    place, earliest, latest = draw(capacity.place, capacity.earliest, capacity.latest)
    when = chance.integers(requests.dates, size=DRAWS), chance.integers(earliest, np.maximum(latest, earliest) + 1)
    keys["capacity"] = np.column_stack((capacity.named(place), *when))
    events = draw(links.earlier, links.later)
    trains = requests.train_of_event[events]
    places = events - requests.first_event[trains]
    keys["links"] = np.column_stack((trains[0], places[0], trains[1], places[1], seconds(events[0])))
    return keys


def crowded_problem(seed):
    if seed < 3:
        return parse_problem(peak(40, seed))
    features = {"holds": seed % 3 == 0, "period": seed % 4 == 0, "fixed": 2 * (seed % 5 == 0), "driving": seed % 2}
    return parse_problem(random_problem(seed, 14, seed % 7 > 0, flexibility=12, **features))


def test_no_valid_timetable_breaks_a_row():
    binding = Counter()
    for seed in range(60):
        problem, chance = crowded_problem(seed), np.random.default_rng(seed)
        timetable, requests = timetable_of(problem, searched(problem, 20_000)), requests_of(problem)
        for grid_steps in (1, 2 + seed % 3):
            relaxation = Relaxation(requests, grid_steps)
            part = np.where(np.arange(len(requests.leg_count)) < requests.count, 0, FIXED)
            meetings = Meetings(relaxation.variables, possible_meetings(relaxation, part))
            values = variables_of(timetable, relaxation.variables, meetings)
            for table, keys in drawn_keys(relaxation, meetings, chance).items():
                rows = relaxation.rows(table, keys, meetings)
                terms = rows.factor * values[rows.variable]
                sums, used = (np.bincount(rows.row, some, len(keys)) for some in (terms, terms > 0))
                assert (sums <= rows.limit).all(), (seed, grid_steps, table)
                if table in ("queues", "stays"):
                    used = values[relaxation.variables.passed(keys[:, 0], keys[:, 1])]
                binding[table] += ((sums == rows.limit) & (used > 0)).sum()
    assert all(binding[table] for table in PRICED), binding
