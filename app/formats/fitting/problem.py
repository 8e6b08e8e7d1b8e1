"""The steps of a fit, in order."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from app.formats.fitting.capacity import MANY_SECTIONS, clashes_left, least_capacity, with_sure_crossings
from app.formats.fitting.documents import train_document
from app.formats.fitting.inference import LineFinder
from app.formats.fitting.lanes import Traffic
from app.formats.fitting.links import tie
from app.formats.fitting.matching import NetworkFitter
from app.formats.fitting.options import BID_FIELDS, FitOptions
from app.formats.fitting.passing import PassingTimes
from app.formats.fitting.plausibility import spacing_of
from app.formats.fitting.portions import uncouple
from app.formats.fitting.positions import distrust_positions, fill_times, running_times
from app.formats.fitting.repeats import Successors, merge_repeats
from app.formats.fitting.report import ImportReport, Log, Loosened
from app.formats.fitting.routing import inferred_network, inferred_steps
from app.formats.fitting.trips import Link, Place, Run, Trip
from app.timetabling import Fault, InvalidInput, Network, Problem, limits, parse_network, parse_problem
from app.timetabling.collector import collector_paused
from app.timetabling.model.days import Period

_LONGEST_NAME = limits.MAX_NAME_LENGTH - 40  # leaves room for the suffixes of parts, series and variants
_LEAST_CAPACITY = "Each section is estimated: it has the fewest tracks that the times prove, and may really have more."
_ODD_CLASH = "pairs of trains that clash"
_LONG_CLASH = "pairs that clash along many sections, so that they are one train or one is on a wrong route"


@collector_paused()
def fit(
    trips: Sequence[Trip],
    options: FitOptions,
    log: Log,
    *,
    setting: Problem | None = None,
    period: Period | None = None,
    links: Iterable[Link] = (),
    lines: Sequence[Sequence[Place]] = (),
    step_seconds: int | None = None,
    name: str = "",
    must_match: bool = False,
) -> tuple[Problem, ImportReport]:
    """The trains join `setting`, a problem with none, or run on a network inferred from them.

    `lines` are a sheet's places in its order. With `must_match`, a place that `setting` lacks is a fault.
    The trips and their places are used up.
    """
    log.assumptions[:0] = _made_up(trips, options, inferred=setting is None)
    for trip in trips:
        trip.operator = options.operator or trip.operator
    _settle_places(trips, log)
    successors: Successors = {}
    trains, couplings = uncouple(merge_repeats(trips, successors, log), successors, log)
    if len(trains) > limits.MAX_TRAINS:
        raise InvalidInput(f"the trips make more than the limit of {limits.MAX_TRAINS:,} trains")
    finder = LineFinder(trips if len(trains) == len(trips) else list(dict.fromkeys([*trains, *trips])), lines)
    fitter = NetworkFitter(setting.network, finder, options, log, must_match) if setting else None
    if not (runs := list(_runs(trains, finder, fitter, log))):
        reasons = (Fault(f"left out {finding}") for finding in log.left_out.values())
        raise InvalidInput([Fault("no trip could be made into a train"), *reasons])
    if setting is None:
        name = name or ", ".join(operator for operator, _ in Counter(t.operator for t in trains).most_common(3))
        network = parse_network(inferred_network(name[:_LONGEST_NAME], runs, finder, options))
        crow_flies = "; lengths are as the crow flies" * any(place.position for place in finder.places.values())
        log.assumptions.append(f"The network is inferred from where trains call{crow_flies}.")
        log.assumptions += [_LEAST_CAPACITY] * options.may_add_tracks
    network, loosened = _make_room(setting.network if setting else network, runs, None if setting else options, log)
    ties = tie(runs, [*couplings, *links], successors, log)
    frame = {**dict(setting or {}), "network": network}
    frame |= {field: value for field, value in (("period", period), ("step_seconds", step_seconds)) if value}
    problem = parse_problem({**frame, "trains": [train_document(run, ties, network, options, period) for run in runs]})
    return problem, ImportReport(
        trips=log.trips,
        stop_times=log.stop_times,
        trains=len(problem.trains),
        stations=len(network.stations),
        sections=len(network.sections),
        assumptions=log.assumptions,
        left_out=list(log.left_out.values()),
        changed=list(log.changed.values()),
        loosened=loosened,
        clashes=list(log.clashes.values()),
    )


def _made_up(trips: Sequence[Trip], options: FitOptions, *, inferred: bool) -> Iterator[str]:
    lacking = [name for name in BID_FIELDS if any(name.removesuffix("_per_km") not in trip.terms for trip in trips)]
    for what, fields in (("fees or flexibility", lacking), ("headways", ["headway_minutes"] * inferred)):
        if defaults := [
            f"{name} {getattr(options, name):g}" for name in fields if name not in options.model_fields_set
        ]:
            yield f"Where the timetable has no {what}, these defaults are made up: {', '.join(defaults)}."


def _settle_places(trips: Sequence[Trip], log: Log) -> None:
    """Give each place an id of its own and a position that can be believed, and each visit a time."""
    places = list(dict.fromkeys(visit.place for trip in trips for visit in trip.visits))
    if len(places) > limits.MAX_STATIONS:
        raise InvalidInput(f"the trips call at more than the limit of {limits.MAX_STATIONS:,} stations")
    taken: Counter[tuple[str, str]] = Counter()
    for place in places:
        place.other_ids = [place.id, *place.other_ids]
        place.id = _unused("", place.id, taken)
    seconds = running_times(trips)
    distrust_positions(trips, seconds, log)
    for trip in trips:
        fill_times(trip, seconds)


def _runs(trips: Sequence[Trip], finder: LineFinder, fitter: NetworkFitter | None, log: Log) -> Iterator[Run]:
    namesakes = Counter((operator, name) for operator, name, _ in {(t.operator, t.id, t.key) for t in trips})
    taken: Counter[tuple[str, str]] = Counter()
    calls = 0
    for trip in trips:
        name = trip.id
        if trip.label != name and namesakes[trip.operator, name] > 1:
            name = f"{name} ({trip.key})"[:_LONGEST_NAME].strip()
            log.change("trips that share a train number, named with their id in the source too", name)
        if len(trip.visits) < 2:
            log.leave_out("trips that stay within one station", trip.label)
            continue
        pieces = fitter.pieces(trip) if fitter else [inferred_steps(trip, finder)]
        if not pieces:
            log.leave_out("trips that run on no section of the network", trip.label)
        elif len(pieces) > 1:
            log.change("trips that leave the network and come back, made a train for each part", trip.label)
        elif (pieces[0][0].departure, pieces[0][-1].arrival) != (trip.visits[0].departure, trip.visits[-1].arrival):
            log.change("trips cut to the network", trip.label)
        for number, steps in enumerate(pieces, start=1):
            if len(steps) > limits.MAX_CALLS_PER_TRAIN or steps[-1].arrival >= (limits.MAX_HOURS + 1) * 3600:
                log.leave_out("trips with more calls or hours than a train may have", trip.label)
                continue
            if (calls := calls + len(steps)) > limits.MAX_CALLS:
                raise InvalidInput(f"with the stations passed, the trains pass the limit of {limits.MAX_CALLS:,} calls")
            yield Run(trip, _unused(trip.operator, f"{name}/{number}" if len(pieces) > 1 else name, taken), steps)


def _make_room(
    network: Network, runs: Sequence[Run], options: FitOptions | None, log: Log
) -> tuple[Network, list[Loosened]]:
    """Choose the passing times, and then the capacity that `options` leave open. A given network has none."""
    if not (spacing := spacing_of(runs)).is_plausible:
        log.assumptions.append(str(spacing))
    if options and options.may_add_tracks:
        network = with_sure_crossings(network, Traffic(network, runs), options)
    traffic, loosened = Traffic(network, runs), list[Loosened]()
    PassingTimes(traffic, options).choose()
    if options:
        network, loosened = least_capacity(network, traffic, options, is_plausible=spacing.is_plausible)
    for pair, sections in (left := clashes_left(network, traffic)).items():
        log.clash(
            _LONG_CLASH if sections >= MANY_SECTIONS else _ODD_CLASH, " and ".join(sorted(run.name for run in pair))
        )
    if clashing := sorted({run.name for pair in left for run in pair}):
        names = ", ".join(clashing[:4]) + ", ..." * (len(clashing) > 4)
        log.assumptions.append(
            f"With these tracks and headways, {len(clashing):,} trains clash as published ({names})."
        )
    return network, loosened


def _unused(owner: str, name: str, taken: Counter[tuple[str, str]]) -> str:
    unused = name
    while taken[owner, unused]:
        taken[owner, name] += 1
        unused = f"{name}~{taken[owner, name]}"
    taken[owner, unused] = 1
    return unused
