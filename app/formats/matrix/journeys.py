"""From the times in a train's column to its calls: which way it runs, and on which day and half of the day."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress, pairwise
from statistics import median_low
from typing import NamedTuple

from app.formats.matrix.entries import HOUR, Time
from app.formats.matrix.lines import Stop
from app.timetabling.model.fields import DAY

NOON = DAY // 2
_TELLING_STEP = 5 * HOUR  # a longer one could as well be read the other way
_MOST_SKIPPED = 6


class Reading(NamedTuple):
    """A time that is known only up to whole cycles: days, half days or hours."""

    seconds: int
    cycle: int

    def after(self, previous: int) -> int:
        if self.seconds >= max(previous, DAY):
            return self.seconds
        return previous + (self.seconds - previous) % self.cycle

    def until(self, other: "Reading") -> int:
        """The shorter way round."""
        cycle = min(self.cycle, other.cycle)
        return (other.seconds - self.seconds + cycle // 2) % cycle - cycle // 2


class Sighting(NamedTuple):
    """A train at a station, as its cells show it."""

    stop: Stop
    readings: list[Reading]
    passes: bool
    cell: tuple[int, int]  # its row and column


class Call(NamedTuple):
    stop: Stop
    arrival: int
    departure: int
    passes: bool
    cell: tuple[int, int]  # its row and column


@dataclass
class Journey:
    calls: list[Call]
    upward: bool
    cycle: int  # of its start

    @property
    def start(self) -> int:
        return self.calls[0].departure

    def later(self, seconds: int) -> "Journey":
        calls = [
            call._replace(arrival=call.arrival + seconds, departure=call.departure + seconds) for call in self.calls
        ]
        return replace(self, calls=calls)

    def lead_over(self, other: "Journey") -> int:
        """By how much the other follows, at the first station of both."""
        times = {call.stop: call.departure for call in other.calls}
        return next((times[c.stop] - c.departure for c in self.calls if c.stop in times), other.start - self.start)


def reading_of(time: Time, twelve_hours: bool) -> Reading:
    if len(time.half) == 2 or (time.half and twelve_hours):
        days, rest = divmod(time.seconds, DAY)
        return Reading(days * DAY + rest % NOON + NOON * (time.half[0] == "p"), DAY)
    return Reading(time.seconds, NOON if twelve_hours else DAY)


def downward_lead(sightings: Sequence[Sighting]) -> int:
    """The short steps that run down the page, less those that run up. With none, the way that takes fewer days."""
    steps = [here.readings[0].until(there.readings[0]) for here, there in pairwise(sightings)]
    telling = [step for step in steps if abs(step) < _TELLING_STEP] or steps * (len(steps) > 1)
    return sum((step > 0) - (step < 0) for step in telling)


def journey_of(sightings: Sequence[Sighting], upward: bool) -> tuple[Journey, list[Sighting], list[Sighting]]:
    """With those that had to be left out for the others to follow each other, and those moved by twelve hours."""
    ordered = [_in_order(sighting) for sighting in (reversed(sightings) if upward else sightings)]
    usual = median_low(abs(here.readings[-1].until(there.readings[0])) for here, there in pairwise(ordered))
    longest = 6 * HOUR if usual <= 20 * 60 and len(ordered) > 3 else None
    if _follow(ordered, longest):
        return _anchored(_journey(ordered, upward), ordered), [], []
    halved = [each._replace(readings=[Reading(one.seconds % NOON, NOON) for one in each.readings]) for each in ordered]
    if _follow(halved, min(2 * HOUR, max(HOUR // 2, 5 * usual))):
        journey, moved = _in_likelier_half(_journey(halved, upward), ordered)
        return journey, [], moved
    kept = _longest_chain(ordered, longest)
    stayed = {sighting.stop for sighting in kept}
    return _anchored(_journey(kept, upward), kept), [each for each in ordered if each.stop not in stayed], []


def _follow(sightings: list[Sighting], longest: int | None) -> bool:
    return all(_run(*pair, longest) is not None for pair in pairwise(sightings))


def _journey(sightings: list[Sighting], upward: bool) -> Journey:
    calls, time = [], sightings[0].readings[0].seconds
    for stop, readings, passes, cell in sightings:
        arrival = readings[0].after(time)
        time = readings[-1].after(arrival)
        calls.append(Call(stop, arrival, time, passes, cell))
    return Journey(calls, upward, sightings[0].readings[0].cycle)


def _in_likelier_half(journey: Journey, written: list[Sighting]) -> tuple[Journey, list[Sighting]]:
    """For times that mix up the halves of the day. Those in the hour after noon or midnight are trusted least."""
    times = [sighting.readings[0].seconds for sighting in written]
    off = [bool((time - call.arrival) % DAY) for time, call in zip(times, journey.calls, strict=True)]
    weights = [1 if time % NOON < HOUR else 100 for time in times]
    is_later = 2 * sum(compress(weights, off)) > sum(weights)
    moved = [sighting for sighting, is_off in zip(written, off, strict=True) if is_off != is_later]
    return replace(journey.later(NOON * is_later), cycle=DAY), moved


def _in_order(sighting: Sighting) -> Sighting:
    first, last = sighting.readings[0], sighting.readings[-1]
    return sighting._replace(readings=[last, first]) if first.until(last) < 0 else sighting


def _run(here: Sighting, there: Sighting, longest: int | None) -> int | None:
    """The seconds between them, unless they are too many to believe."""
    leaves, arrives = here.readings[-1], there.readings[0]
    if arrives.seconds >= max(leaves.seconds, DAY) and not longest:
        return arrives.seconds - leaves.seconds
    cycle = min(leaves.cycle, arrives.cycle)
    seconds = (arrives.seconds - leaves.seconds) % cycle
    return seconds if seconds <= min(longest or DAY, cycle * 3 // 4) else None


def _longest_chain(sightings: list[Sighting], longest: int | None) -> list[Sighting]:
    """Of equally long ones, that with the most even steps."""
    best: list[tuple[int, int, int]] = []  # ending at each: the count, less the squares of its steps, the one before
    for index, there in enumerate(sightings):
        choices = [(1, 0, -1)]
        for before in range(max(0, index - _MOST_SKIPPED), index):
            if (seconds := _run(sightings[before], there, longest)) is not None:
                choices.append((best[before][0] + 1, best[before][1] - seconds**2, before))
        best.append(max(choices))
    chain, index = [], max(range(len(best)), key=best.__getitem__)
    while index >= 0:
        chain.append(sightings[index])
        index = best[index][2]
    return chain[::-1]


def _anchored(journey: Journey, sightings: list[Sighting]) -> Journey:
    """One time with `am` or `pm` settles those before it."""
    if journey.cycle != NOON:
        return journey
    for index, sighting in enumerate(sightings):
        if sighting.readings[0].cycle == DAY:
            time = journey.calls[index - 1].departure
            if (journey.calls[index].arrival - time) >= NOON:
                head = Journey(journey.calls[:index], journey.upward, DAY).later(NOON)
                journey = replace(journey, calls=head.calls + journey.calls[index:])
            return replace(journey.later(-DAY * (journey.start // DAY)), cycle=DAY)
    return journey


def in_half(journey: Journey, half: str) -> Journey:
    """Under a heading `am` or `pm`."""
    start = journey.start % NOON + NOON * (half == "p")
    return replace(journey.later(start - journey.start), cycle=DAY) if journey.cycle == NOON else journey


def afternoon_shifts(journeys: Iterable[Journey]) -> list[int]:
    """For trains in the order of the page, on a clock of twelve hours: after 12:30, 1:30 is in the afternoon."""
    shifts, shift, previous = [], 0, None
    for journey in journeys:
        if journey.cycle == NOON and previous:
            lead = previous.lead_over(journey) + shift
            shift += NOON * (lead < 4 * HOUR - NOON) - NOON * (lead > NOON - 2 * HOUR and shift > 0)
        shifts.append(shift * (journey.cycle == NOON))
        previous = journey.later(shifts[-1])
    return shifts


def night_shifts(starts: Sequence[int]) -> list[int]:
    """Trains of the small hours that end a page in the order of time run on the next date."""
    late, early = 20 * HOUR, 4 * HOUR
    tail = len(starts)
    while tail and not early <= starts[tail - 1] < late:
        tail -= 1
    evening = next((index for index in range(tail, len(starts)) if starts[index] >= late), len(starts))
    shifts = [DAY * (index > evening and start < early) for index, start in enumerate(starts)]
    falls = sum(here > there + 2 * HOUR for here, there in pairwise(map(sum, zip(starts, shifts, strict=True))))
    return shifts if len(starts) > 2 and falls <= len(starts) // 20 else [0] * len(starts)
