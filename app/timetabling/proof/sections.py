"""The section that each leg runs over, and the headways that hold there."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from app.timetabling.model.fields import to_seconds
from app.timetabling.model.network import PairHeadway, Section
from app.timetabling.model.problem import Problem
from app.timetabling.model.trains import FixedPath, Train
from app.timetabling.proof.arrays import divide_up, find, whole
from app.timetabling.proof.document import Array


def _headways(rule: Section | PairHeadway) -> tuple[int, int]:
    return to_seconds(rule.departure_headway_minutes), to_seconds(rule.arrival_headway_minutes)


class Sections:
    """Arrays by leg. Headways have a column for entering and one for leaving, and are rounded up to the tick."""

    def __init__(self, problem: Problem, everyone: Sequence[Train | FixedPath], train_of_leg: Array, tick: int) -> None:
        sections = problem.network.sections
        self.station_number = stations = {station.id: at for at, station in enumerate(problem.network.stations)}
        ways = {
            (here, there): (number, stations[here], stations[there])
            for number, section in enumerate(sections)
            for here, there in ((section.from_, section.to), (section.to, section.from_))
        }
        legs = whole([ways[ends] for train in everyone for ends in pairwise(train.route)]).reshape(-1, 3)
        self.number, self.origin, self.destination = legs.T.copy()
        self.single = np.array([section.tracks == 1 for section in sections], bool)[self.number]
        self.tracks = whole([section.tracks_each_way for section in sections])[self.number]

        def by_tick(headways: list[tuple[int, int]]) -> Array:
            return divide_up(whole(headways).reshape(-1, 2), tick) * tick

        services = {name: at for at, name in enumerate(dict.fromkeys(train.service for train in everyone))}
        self._service, self._services = (
            whole([services[train.service] for train in everyone])[train_of_leg],
            len(services),
        )
        pairs = {
            (number * len(services) + services[pair.leading]) * len(services) + services[pair.following]: _headways(
                pair
            )
            for number, section in enumerate(sections)
            for pair in section.pair_headways or ()
            if pair.leading in services and pair.following in services
        }
        self._pairs = whole(sorted(pairs))
        self._pair_headways = by_tick([*(pairs[key] for key in sorted(pairs)), (0, 0)])
        usual = by_tick([_headways(section) for section in sections])
        least, most = usual.copy(), usual.copy()
        np.minimum.at(least, self._pairs // max(1, len(services)) ** 2, self._pair_headways[:-1])
        np.maximum.at(most, self._pairs // max(1, len(services)) ** 2, self._pair_headways[:-1])
        self.usual, self.least, self.most = usual[self.number], least[self.number], most[self.number]

    def headways(self, ahead: Array, behind: Array) -> Array:
        """Between legs that follow each other on one track."""
        if not len(self._pairs):
            return self.usual[ahead]
        key = (self.number[ahead] * self._services + self._service[ahead]) * self._services + self._service[behind]
        pair = find(self._pairs, key)
        return np.where(pair[:, None] < 0, self.usual[ahead], self._pair_headways[pair])
