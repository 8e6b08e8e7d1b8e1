"""Every valid timetable of a small problem, by brute force and straight from the rules."""

from collections import defaultdict
from fractions import Fraction
from itertools import combinations_with_replacement, product
from math import floor

from app.timetabling.engines.contract import Path
from app.timetabling.model.trains import event_times


def _seconds(minutes):
    return round(60 * (minutes or 0))


def value_in_cents(train, path):
    shift, extra = abs(path.deviations[0]), path.deviations[-1] - path.deviations[0]
    penalty = Fraction(train.shift_penalty_per_minute) * shift + Fraction(train.extra_penalty_per_minute) * extra
    return floor((Fraction(train.fee) - penalty / 60) * 100 + Fraction(1, 2))


def total_value_in_cents(problem, timetable):
    return sum(value_in_cents(train, path) for train, path in zip(problem.trains, timetable, strict=True) if path)


class _Journey:
    def __init__(self, train, path):
        self.train, self.path, route = train, path, train.route
        self.times = at = [time + moved for time, moved in zip(event_times(train.calls), path.deviations, strict=True)]
        self.runs = [(route[n], route[n + 1], track, at[2 * n], at[2 * n + 1]) for n, track in enumerate(path.tracks)]
        self.stays = [(name, at[max(0, 2 * n - 1)], at[min(2 * n, len(at) - 1)]) for n, name in enumerate(route)]


def _journeys(problem, train):
    step, sections = problem.step_seconds, problem.network.section_between
    shift, extra = _seconds(train.max_shift_minutes) // step, _seconds(train.max_extra_minutes) // step
    tracks = [range(1, sections[ends].tracks_each_way + 1) for ends in zip(train.route, train.route[1:], strict=False)]
    limits = [train.calls[(event + 1) // 2].max_deviation_minutes for event in range(2 * len(tracks))]
    for first in range(-shift, shift + 1):
        for rest in combinations_with_replacement(range(first, first + extra + 1), len(limits) - 1):
            deviations = tuple(step * moved for moved in (first, *rest))
            if any(limit is not None and abs(d) > _seconds(limit) for d, limit in zip(deviations, limits, strict=True)):
                continue
            for choice in product(*tracks):
                journey = _Journey(train, Path(deviations, choice))
                if journey.times[0] >= 0 and value_in_cents(train, journey.path) >= 0 and _open(problem, journey):
                    yield journey


def _open(problem, journey):
    for (here, there, _, enters, leaves), closure in product(journey.runs, problem.closures):
        both_ways = not closure.one_way or problem.network.section_between[here, there].tracks == 1
        applies = (closure.from_, closure.to) in [(here, there)] + [(there, here)] * both_ways
        if applies and enters < closure.end and leaves > closure.start:
            return False
    return True


def _follows(section, ahead, behind, services):
    if ahead[0] != behind[0]:
        return behind[3] >= ahead[4] + _seconds(section.departure_headway_minutes)
    rule = next((pair for pair in section.pair_headways or [] if (pair.leading, pair.following) == services), section)
    return behind[3] - ahead[3] >= _seconds(rule.departure_headway_minutes) and behind[4] - ahead[4] >= _seconds(
        rule.arrival_headway_minutes
    )


def _compatible(network, one, other):
    stations, services = network.station_by_id, (one.train.service, other.train.service)
    for (n, a), (m, b) in product(enumerate(one.runs), enumerate(other.runs)):
        section = network.section_between[a[:2]]
        one_track = a[:3] == b[:3] or (section.tracks == 1 and a[:2] == b[1::-1])
        if one_track and not (_follows(section, a, b, services) or _follows(section, b, a, services[::-1])):
            return False
        if a[0] == b[0] and abs(a[3] - b[3]) < _seconds(stations[a[0]].departure_headway_minutes):
            return False
        if a[1] == b[1] and abs(a[4] - b[4]) < _seconds(stations[a[1]].arrival_headway_minutes):
            return False
        if n and m and not stations[a[0]].overtaking and a[:3] == b[:3]:
            a_in, b_in = one.runs[n - 1], other.runs[m - 1]
            if a_in[:3] == b_in[:3] and (a_in[4] - b_in[4]) * (a[3] - b[3]) < 0:
                return False
    return True


def _stations_have_room(network, journeys):
    stays = defaultdict(list)
    for station, *stay in (stay for journey in journeys for stay in journey.stays):
        if network.station_by_id[station].tracks:
            stays[station].append(stay)
    return all(
        sum(start <= instant <= end for start, end in found) <= network.station_by_id[station].tracks
        for station, found in stays.items()
        for instant, _ in found
    )


def _links_hold(trains, journeys):
    running = {journey.train.key: journey for journey in journeys}
    packages = {(j.train.operator, j.train.package) for j in journeys if j.train.package}
    alternatives = [(j.train.operator, j.train.one_of) for j in journeys if j.train.one_of]
    for journey in journeys:
        if link := journey.train.after:
            before = running.get((journey.train.operator, link.train))
            if before is None or journey.times[0] < before.times[-1] + _seconds(link.turnaround_minutes):
                return False
    whole = all(train.key in running for train in trains if (train.operator, train.package) in packages)
    return whole and len(set(alternatives)) == len(alternatives)


def _timetables(problem, promising):
    def extend(chosen, candidates):
        journeys = [journey for journey in chosen if journey]
        if not _stations_have_room(problem.network, journeys + fixed) or not promising(chosen, candidates):
            return
        if not candidates:
            if _links_hold(problem.trains, journeys):
                yield [journey and journey.path for journey in chosen]
            return
        for journey in candidates[0]:
            rest = [
                [later for later in some if _compatible(problem.network, journey, later)] for some in candidates[1:]
            ]
            yield from extend([*chosen, journey], rest)
        yield from extend([*chosen, None], candidates[1:])

    fixed = [
        _Journey(path, Path((0,) * (2 * len(path.calls) - 2), tuple(call.track or 1 for call in path.calls[:-1])))
        for path in problem.fixed_paths
    ]
    free = [
        [one for one in _journeys(problem, train) if all(_compatible(problem.network, one, sold) for sold in fixed)]
        for train in problem.trains
    ]
    for journey in (journey for some in free for journey in some):
        journey.value = value_in_cents(journey.train, journey.path)
    return extend([], [sorted(some, key=lambda journey: -journey.value) for some in free])


def valid_timetables(problem):
    """Under rules 1 to 12; the mechanism's tariff is not applied."""
    return _timetables(problem, lambda *_: True)


def best_timetable(problem, key):
    return max(valid_timetables(problem), key=key)


def best_value_in_cents(problem):
    """The greatest total value. Branches that cannot pass the best so far are cut."""
    best = -1

    def promising(chosen, candidates):
        return sum(j.value for j in chosen if j) + sum(some[0].value for some in candidates if some) > best

    for timetable in _timetables(problem, promising):
        best = total_value_in_cents(problem, timetable)
    return best
