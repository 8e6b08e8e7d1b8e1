"""Every valid timetable of a small problem, by brute force and straight from the rules."""

from fractions import Fraction
from functools import cache
from itertools import combinations_with_replacement, pairwise, product
from math import ceil, floor, inf

from app.timetabling.model.days import days_in
from app.timetabling.model.fields import DAY
from app.timetabling.model.trains import event_times
from app.timetabling.rules.goal import Goal, Tier
from app.timetabling.rules.paths import Path


def _seconds(minutes):
    return round(60 * (minutes or 0))


def value_in_cents(train, path):
    """For one day."""
    shift, extra = abs(path.deviations[0]), path.deviations[-1] - path.deviations[0]
    penalty = Fraction(train.shift_penalty_per_minute) * shift + Fraction(train.extra_penalty_per_minute) * extra
    return floor((Fraction(train.fee) - penalty / 60) * 100 + Fraction(1, 2))


def total_value_in_cents(problem, timetable):
    paths = zip(problem.trains, timetable, strict=True)
    return sum(value_in_cents(train, path) * problem.day_count(train) for train, path in paths if path)


def _days(problem, item):
    return frozenset(days_in(problem.day_mask(item)))


@cache
def _days_apart(days, other_days):
    return {other - day for day in days for other in other_days}


class _Journey:
    def __init__(self, network, train, path, days):
        self.train, self.path, self.days, route = train, path, days, train.route
        self.times = at = [time + moved for time, moved in zip(event_times(train.calls), path.deviations, strict=True)]
        self.runs = [(route[n], route[n + 1], track, at[2 * n], at[2 * n + 1]) for n, track in enumerate(path.tracks)]
        self.standing, last = (_seconds(network.station_by_id[route[end]].standing_minutes) for end in (0, -1))
        ends = [*at[2::2], at[-1] + last]
        self.later_stays = list(zip(route[1:], at[1::2], ends, strict=True))

    def stays(self, others):
        """A train that stays after one that is not among the others has no first stay yet."""
        train, leaves = self.train, self.times[0]
        fed = getattr(train, "stays_from", None)
        if link := getattr(train, "after", None):
            key = train.operator, link.train
            feeders = [one.times[-1] for one in others if (one.train.operator, one.train.id) == key] or [leaves]
            fed = feeders[0] if link.stays else None
        since = leaves - self.standing if fed is None else fed + self.standing + 1
        return [(train.route[0], since, leaves)] * (since <= leaves) + self.later_stays


def _most_added(network, train, event):
    """Rule 14, in minutes, between this event and the one before."""
    call = train.calls[event // 2]
    if event % 2 == 0 and (network.station_by_id[call.station].track_length_m or inf) < (train.length_m or 0):
        return 0
    usual = train.max_hold_minutes if call.stop else train.max_pass_hold_minutes
    return train.max_slower_minutes if event % 2 else _given(call.max_hold_minutes, usual)


def _freely_added(problem, train, deviations):
    """Before each event but the first, less what rule 15 asks."""
    usual = (problem.network.services or {}).get(train.service, problem.network)
    braking, starting = (
        max(_seconds(getattr(one, field)) for one in (usual, train))
        for field in ("braking_minutes", "starting_minutes")
    )
    added, step = [b - a for a, b in pairwise(deviations)], problem.step_seconds
    passes = [not call.stop and call.arrival == call.departure for call in train.calls[1:-1]]
    stopped = [False, *(passing and wait > 0 for passing, wait in zip(passes, added[1::2], strict=True)), False]
    for run, (before, after) in enumerate(pairwise(stopped)):
        added[2 * run] -= step * ceil((starting * before + braking * after) / step)
    return added


def _in_time(journey):
    for event, time in enumerate(journey.times):
        call, kind = journey.train.calls[(event + 1) // 2], "arrival" if event % 2 else "departure"
        if not _given(getattr(call, f"earliest_{kind}"), 0) <= time <= _given(getattr(call, f"latest_{kind}"), inf):
            return False
    return True


def _given(minutes, otherwise):
    return otherwise if minutes is None else minutes


def _within(amounts, limits):
    return all(limit is None or abs(one) <= _seconds(limit) for one, limit in zip(amounts, limits, strict=True))


def _journeys(problem, train):
    step, sections, days = problem.step_seconds, problem.network.section_between, _days(problem, train)
    early, late = (_given(one, train.max_shift_minutes) for one in (train.max_early_minutes, train.max_late_minutes))
    extra = _seconds(train.max_extra_minutes) // step
    tracks = [range(1, sections[ends].tracks_each_way + 1) for ends in pairwise(train.route)]
    limits = [train.calls[(event + 1) // 2].max_deviation_minutes for event in range(2 * len(tracks))]
    holds = [_most_added(problem.network, train, event) for event in range(1, len(limits))]
    for first in range(-(_seconds(early) // step), _seconds(late) // step + 1):
        for rest in combinations_with_replacement(range(first, first + extra + 1), len(limits) - 1):
            deviations = tuple(step * moved for moved in (first, *rest))
            added = _freely_added(problem, train, deviations)
            if min(added) < 0 or not (_within(deviations, limits) and _within(added, holds)):
                continue
            for choice in product(*tracks):
                journey = _Journey(problem.network, train, Path(deviations, choice), days)
                if _in_time(journey) and value_in_cents(train, journey.path) >= 0 and _open(problem, journey):
                    yield journey


def _open(problem, journey):
    for (here, there, _, enters, leaves), closure in product(journey.runs, problem.closures):
        both_ways = not closure.one_way or problem.network.section_between[here, there].tracks == 1
        if (closure.from_, closure.to) in [(here, there)] + [(there, here)] * both_ways:
            for apart in _days_apart(journey.days, _days(problem, closure)):
                if enters < closure.end + apart * DAY and leaves > closure.start + apart * DAY:
                    return False
    return True


def _follows(section, buffer, ahead, behind, services):
    if ahead[0] != behind[0]:
        return behind[3] >= ahead[4] + _seconds(section.departure_headway_minutes) + buffer
    rule = next((pair for pair in section.pair_headways or [] if (pair.leading, pair.following) == services), section)
    enters = behind[3] - ahead[4 if section.absolute_block else 3] >= _seconds(rule.departure_headway_minutes) + buffer
    return enters and behind[4] - ahead[4] >= _seconds(rule.arrival_headway_minutes) + buffer


def _compatible(problem, one, other):
    near = range((one.times[0] - other.times[-1]) // DAY, (one.times[-1] - other.times[0]) // DAY + 2)
    services = one.train.service, other.train.service
    return all(
        _keep_apart(problem, one.runs, [(*run[:3], run[3] + n * DAY, run[4] + n * DAY) for run in other.runs], services)
        for n in _days_apart(one.days, other.days).intersection(near)
    )


def _keep_apart(problem, runs, other_runs, services):
    network, buffer = problem.network, _seconds(problem.buffer_minutes)
    stations = network.station_by_id

    def too_close(seconds, headway):
        return bool(headway) and abs(seconds) < _seconds(headway) + buffer

    for (n, a), (m, b) in product(enumerate(runs), enumerate(other_runs)):
        section = network.section_between[a[:2]]
        one_track = a[:3] == b[:3] or (section.tracks == 1 and a[:2] == b[1::-1])
        if one_track and not (
            _follows(section, buffer, a, b, services) or _follows(section, buffer, b, a, services[::-1])
        ):
            return False
        if a[0] == b[0] and too_close(a[3] - b[3], stations[a[0]].departure_headway_minutes):
            return False
        if a[1] == b[1] and too_close(a[4] - b[4], stations[a[1]].arrival_headway_minutes):
            return False
        if n and m and not stations[a[0]].overtaking and a[:3] == b[:3]:
            a_in, b_in = runs[n - 1], other_runs[m - 1]
            if a_in[:3] == b_in[:3] and (a_in[4] - b_in[4]) * (a[3] - b[3]) < 0:
                return False
    return True


def _stations_have_room(network, journey, others):
    """Whether there is a track for each of this journey's stays, on each of its days."""
    everyone = journey, *others
    key = journey.train.operator, journey.train.id
    stayers = [one for one in others if getattr(one.train, "stays_after", None) == key]
    for station, arrives, leaves in (stay for one in (journey, *stayers) for stay in one.stays(everyone)):
        if tracks := network.station_by_id[station].tracks:
            stays = [(one.days, *stay) for one in everyone for name, *stay in one.stays(everyone) if name == station]
            for day in journey.days:
                there = [
                    (start + n * DAY, end + n * DAY)
                    for days, start, end in stays
                    for n in range(-((end - arrives) // DAY), (leaves - start) // DAY + 1)
                    if day + n in days
                ]
                if any(sum(start <= max(at, arrives) <= end for start, end in there) > tracks for at, _ in there):
                    return False
    return True


def _connected(journey, feeder):
    """Rule 13, for the connections that one journey asks from another."""
    for stop, call in enumerate(journey.train.calls):
        for link in call.connections or []:
            if (journey.train.operator, link.train) == feeder.train.key and journey.days & feeder.days:
                calls = feeder.train.calls
                here = [n for n in range(1, len(calls)) if calls[n].station == call.station]
                nearest = min(here, key=lambda n: abs(calls[n].arrival - call.departure))
                wait = journey.times[2 * stop] - feeder.times[2 * nearest - 1]
                if wait < _seconds(link.min_minutes) or not _within([wait], [link.max_minutes]):
                    return False
    return True


def _links_hold(trains, journeys):
    running = {journey.train.key: journey for journey in journeys}
    packages = {(j.train.operator, j.train.package) for j in journeys if j.train.package}
    alternatives = [(j.train.operator, j.train.one_of) for j in journeys if j.train.one_of]
    for journey in journeys:
        if link := journey.train.after:
            before = running.get((journey.train.operator, link.train))
            if before is None or journey.times[0] < before.times[-1] + max(
                _seconds(link.turnaround_minutes), journey.standing * link.stays
            ):
                return False
    whole = all(train.key in running for train in trains if (train.operator, train.package) in packages)
    return whole and len(set(alternatives)) == len(alternatives)


def _timetables(problem, promising, ranked=list):
    """`ranked` picks and orders one train's journeys."""
    network = problem.network

    def go_together(one, other):
        return _compatible(problem, one, other) and _connected(one, other) and _connected(other, one)

    def extend(chosen, candidates):
        journeys = [journey for journey in chosen if journey]
        if not promising(chosen, candidates):
            return
        if not candidates:
            if _links_hold(problem.trains, journeys):
                yield [journey and journey.path for journey in chosen]
            return
        for journey in candidates[0]:
            if promising([*chosen, journey], candidates[1:]) and _stations_have_room(
                network, journey, journeys + fixed
            ):
                rest = [[later for later in some if go_together(journey, later)] for some in candidates[1:]]
                yield from extend([*chosen, journey], rest)
        yield from extend([*chosen, None], candidates[1:])

    fixed = [
        _Journey(
            network,
            path,
            Path((0,) * (2 * len(path.calls) - 2), tuple(call.track or 1 for call in path.calls[:-1])),
            _days(problem, path),
        )
        for path in problem.fixed_paths
    ]
    free = [
        [one for one in _journeys(problem, train) if all(_compatible(problem, one, sold) for sold in fixed)]
        for train in problem.trains
    ]
    return extend([], [ranked(some) for some in free])


def valid_timetables(problem):
    """Under all the rules; the mechanism's tariff is not applied."""
    return _timetables(problem, lambda *_: True)


def best_timetable(problem, key):
    return max(valid_timetables(problem), key=key)


def best_scores(problem, goal):
    """The greatest score of each tier in turn, over all days. Branches that cannot pass the best so far are cut."""
    index_of = {train.key: index for index, train in enumerate(problem.trains)}
    best = (-1,)

    def penalty(train, path):
        return int(train.fee * 100) - value_in_cents(train, path)

    def scores(train, path):
        index, days = index_of[train.key], problem.day_count(train)
        return tuple(days * (tier.prizes[index] - tier.penalised * penalty(train, path)) for tier in goal.tiers)

    def total(rows):
        return tuple(map(sum, zip(nothing, *rows, strict=True)))

    def ranked(journeys):
        kept = [one for one in journeys if penalty(one.train, one.path) <= goal.penalty_caps[index_of[one.train.key]]]
        for journey in kept:
            journey.scores = scores(journey.train, journey.path)
        return sorted(kept, key=lambda journey: journey.scores, reverse=True)

    def promising(chosen, candidates):
        hoped = [max(some[0].scores, nothing) for some in candidates if some]
        return total([journey.scores for journey in chosen if journey] + hoped) > best

    nothing = (0,) * len(goal.tiers)
    for timetable in _timetables(problem, promising, ranked):
        best = total([scores(train, path) for train, path in zip(problem.trains, timetable, strict=True) if path])
    return best


def best_value_in_cents(problem):
    """The greatest total value."""
    fees = [int(train.fee * 100) for train in problem.trains]
    return best_scores(problem, Goal((Tier(fees, penalised=True),), fees))[0]
