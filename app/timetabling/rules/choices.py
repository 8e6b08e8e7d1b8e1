"""Rules 10 to 12: which trains run together, exclude each other or need each other. Trains go by their index."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from app.timetabling.model.trains import Train

Relation = Mapping[int, list[int]]  # for each train that has any, the related ones. Those of one label share a list


class Choices:
    def __init__(self, trains: Sequence[Train]) -> None:
        self._trains, self.index_of = trains, {train.key: index for index, train in enumerate(trains)}
        self.package = _sets((train.operator, train.package) for train in trains)
        self.alternatives = _sets((train.operator, train.one_of) for train in trains)
        self.predecessor: dict[int, int] = {}
        self.successors: dict[int, list[int]] = {}
        for index, train in enumerate(trains):
            if train.after and (before := self.index_of.get((train.operator, train.after.train))) is not None:
                self.predecessor[index] = before
                self.successors.setdefault(before, []).append(index)

    def in_one_package(self, one: int, other: int) -> bool:
        return self.package.get(one, False) is self.package.get(other)

    def are_alternatives(self, one: int, other: int) -> bool:
        return self.alternatives.get(one, False) is self.alternatives.get(other)

    def with_needed(self, indices: Iterable[int]) -> frozenset[int]:
        """These trains, and all that they cannot run without."""
        return frozenset(_reached(indices, self.package, {one: [other] for one, other in self.predecessor.items()}))

    def with_dependants(self, indices: Iterable[int]) -> dict[int, int]:
        """These trains and all that cannot run without them, each with the one that it needs."""
        return _reached(indices, self.package, self.successors)

    def linked_sets(self) -> list[list[int]]:
        """The trains in the sets that rules 10 to 13 join, whatever their days."""
        named: dict[int, list[int]] = defaultdict(list)
        for index, train in enumerate(self._trains):
            for name in train.linked_ids:
                if (other := self.index_of.get((train.operator, name))) is not None:
                    named[index].append(other)
                    named[other].append(index)
        sets, seen = [], set[int]()
        for index in range(len(self._trains)):
            if index not in seen:
                sets.append(sorted(_reached([index], self.package, self.alternatives, named)))
                seen.update(sets[-1])
        return sets


def _sets(labels: Iterable[tuple[str, str | None]]) -> Relation:
    members = defaultdict(list)
    for index, (operator, label) in enumerate(labels):
        if label:
            members[operator, label].append(index)
    return {index: some for some in members.values() for index in some}


def _reached(start: Iterable[int], *relations: Relation) -> dict[int, int]:
    """Breadth first: each train, with the one that led to it. A shared list is walked once."""
    found, walked = {index: index for index in start}, set()
    for index in (queue := list(found)):
        for related in (relation[index] for relation in relations if index in relation):
            if id(related) not in walked:
                walked.add(id(related))
                queue += (fresh := [other for other in related if other not in found])
                found |= dict.fromkeys(fresh, index)
    return found
