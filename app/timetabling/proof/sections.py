"""The section that each leg runs over, and the headways that hold there."""

import numpy as np

from app.timetabling.arrays import Array, divide_up, find, whole
from app.timetabling.rules.events import Events
from app.timetabling.rules.separation import Gap, Separation


class Sections:
    """Arrays by leg. Headways have a column for entering and one for leaving, and are rounded up to the tick."""

    def __init__(self, separation: Separation, events: Events, tick: int) -> None:
        self.origin, self.destination, names = events.origin, events.destination, list(events.station_number)
        ends = np.minimum(self.origin, self.destination) * len(names) + np.maximum(self.origin, self.destination)
        used, self.number = np.unique(ends, return_inverse=True)
        sections = [separation.section((names[key // len(names)], names[key % len(names)])) for key in used.tolist()]
        self.single = np.array([section.single for section in sections], bool)[self.number]
        self.block = np.array([section.usual.clear > 0 for section in sections], bool)[self.number]
        self.tracks = whole([section.tracks for section in sections])[self.number]
        self.opposing = divide_up(whole([section.opposing.clear for section in sections]), tick)[self.number] * tick

        def by_tick(gaps: list[Gap]) -> Array:
            return divide_up(whole([gap[:2] for gap in gaps]).reshape(-1, 2), tick) * tick

        services = {name: at for at, name in enumerate(dict.fromkeys(train.service for train in events.everyone))}
        self._service = whole([services[train.service] for train in events.everyone])[events.train_of_leg]
        self._services = count = len(services)
        pairs = {
            (number * count + services[leading]) * count + services[following]: gap
            for number, section in enumerate(sections)
            for (leading, following), gap in section.by_pair.items()
            if leading in services and following in services
        }
        self._pairs = whole(sorted(pairs))
        self._pair_headways = by_tick([*(pairs[key] for key in sorted(pairs)), Gap()])
        usual = by_tick([section.usual for section in sections])
        least, most = usual.copy(), usual.copy()
        np.minimum.at(least, self._pairs // max(1, count) ** 2, self._pair_headways[:-1])
        np.maximum.at(most, self._pairs // max(1, count) ** 2, self._pair_headways[:-1])
        self.usual, self.least, self.most = usual[self.number], least[self.number], most[self.number]

    def headways(self, ahead: Array, behind: Array) -> Array:
        """Between legs that follow each other on one track."""
        if not len(self._pairs):
            return self.usual[ahead]
        key = (self.number[ahead] * self._services + self._service[ahead]) * self._services + self._service[behind]
        pair = find(self._pairs, key)
        return np.where(pair[:, None] < 0, self.usual[ahead], self._pair_headways[pair])
