"""Writing out the trains that a sentence, or a column of minutes past the hour, stands for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.formats.matrix.entries import HOUR
from app.formats.matrix.journeys import reading_of
from app.formats.matrix.series import Repeats
from app.formats.matrix.trains import PageTrain, Sentence
from app.formats.tables.listings import Listing
from app.timetabling.model.fields import DAY, format_clock


def written_out(items: Sequence[PageTrain | Sentence], listing: Listing, twelve_hours: bool) -> Iterator[PageTrain]:
    before: list[PageTrain] = []
    waiting: list[PageTrain | Sentence] = []
    for item in [*items, None]:
        if isinstance(item, Sentence) or (item and item.journey.cycle == HOUR):
            waiting.append(item)
            continue
        if waiting:
            yield from _between(before, waiting, item, listing, twelve_hours)
            before, waiting = [], []
        if item:
            before.append(item)
            yield item


def _between(
    before: list[PageTrain],
    waiting: list[PageTrain | Sentence],
    after: PageTrain | None,
    listing: Listing,
    twelve: bool,
) -> Iterator[PageTrain]:
    place = waiting[0].place
    repeats = next((item.repeats for item in waiting if isinstance(item, Sentence)), Repeats(HOUR, None, True, False))
    is_open = not before or not (after or repeats.until)
    if is_open and not repeats.goes_on and all(isinstance(item, Sentence) for item in waiting):
        return listing.findings.leave_out("remarks on how often trains run", place)
    if not before:
        return listing.fault("these trains repeat, but no train before them says from when", place)
    if repeats.seconds is None:
        return listing.fault(
            "gives no exact interval; write the trains out, or say what it means, as in `mark` "
            "'TEXT=then every 20 minutes'",
            place,
        )
    last, interval = before[-1].journey, repeats.seconds
    if repeats.until:
        end = reading_of(repeats.until, twelve).after(last.start) - last.start + 1
    elif after and after.journey.upward == last.upward:
        end = last.lead_over(after.journey) % DAY
    else:
        return listing.fault("does not say until when the trains repeat; add the last train, or 'until 22:00'", place)
    patterns = [item for item in waiting if isinstance(item, PageTrain)]
    if not patterns:
        recent = [train for train in before if train.journey.upward == last.upward] if repeats.whole_pattern else []
        patterns = [train for train in recent if 0 <= train.journey.lead_over(last) < interval] or before[-1:]
    copies = []
    for train in patterns:
        lead = last.lead_over(train.journey)
        starts = range(lead % interval or interval, end, interval)
        listing.make_room(len(starts), len(starts) * len(train.journey.calls))
        copies += [(at, train, at - lead) for at in starts]
    listing.findings.guess("the trains that a page says to repeat", f"{place} ({len(copies):,} trains)")
    for _, train, seconds in sorted(copies, key=lambda copy: copy[0]):
        journey = replace(train.journey.later(seconds), cycle=DAY)
        yield replace(train, journey=journey, name=train.name and f"{train.name}@{format_clock(journey.start)}")
    return None
