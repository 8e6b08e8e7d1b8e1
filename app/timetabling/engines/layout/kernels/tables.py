"""The arrays that kernels work on.

Times are seconds and deviations are steps. A *leg* is a train's run over one section. A *lane* is a list, in order of
time, of what holds one resource: a track, a junction's arrivals or departures, a station's tracks, or one way through a
station without overtaking. Whatever a train may hold has an *entry* of its own, which is linked into its lane while it
does. Each lane begins and ends with an entry that is beyond all others.

Over a period, all dates share one lane. A leg enters it at its time of day, with a *calendar* of the dates on which it
is there, and two entries bind each other only if their calendars meet. Near midnight it enters again on the other
side, as a *copy* whose calendar is moved by a day.

A train that stays after another, its *feeder*, holds their station track from the end of the feeder's standing to its
own departure. That *bridge* is on its lane only while both are placed.
"""

from typing import Any, NamedTuple

import numpy as np

# NumPy's own types know nothing of the fields that kernels read as attributes.
Array = Any
Record = Any

NONE = -1
FAR = 1 << 29  # beyond any time or deviation
FINE_PER_CENT = 6000  # rates have four decimals and apply by the second, so penalties are whole in this unit
CLOSURE = 0  # the kind of a closure on a track
MOST_LABELS = 1 << 15


def record(**fields: str) -> np.dtype[Any]:
    return np.dtype(list(fields.items()), align=True)


TRAIN = record(
    prize="f8",  # its score with no penalty, on all its days
    per_cent="f8",  # the score lost with a cent of penalty a day
    ideal="f8",  # its best score with only closures and fixed paths in the way
    shift_rate="i8",  # fine units a step
    extra_rate="i8",
    cap="i8",  # the greatest penalty, in fine units; negative if it cannot run
    days="i4",
    rivals_from="i4",  # the first train of the operators after its own in the lottery
    first_leg="i4",
    end_leg="i4",
    first_entry="i4",
    end_entry="i4",
    end_bridge="i4",  # from `end_entry` to here is its bridge, if it has a feeder
    stayer="i4",  # the train that takes over its station track, or NONE
    earliest_shift="i4",
    latest_shift="i4",
    most_extra="i4",
    package_next="i4",  # rings of the trains with one label
    one_of_next="i4",
    predecessor="i4",
    first_successor="i4",  # a list of the trains that run after it
    next_successor="i4",
    first_tie="i4",
    end_tie="i4",
    fixed="?",
    linked="?",  # whether it runs depends on whether another does
    dispatched="?",  # whether its fee dwarfs any penalty: it will surely run, and only its delay is at stake
    stays="?",  # whether it has a feeder or a stayer
    revisits="?",  # may meet itself in a station: by coming back in no time, or on another day
)

LEG = record(
    train="i4",
    departure="i4",
    arrival="i4",
    lowest="i4",  # the least deviation at departure and arrival
    lowest_arrival="i4",
    highest="i4",
    highest_arrival="i4",
    hold="i4",  # the most by which the deviation may grow at the call after it,
    slower="i4",  # and on it beside its allowance. FAR for no limit
    braking="i2",  # its allowance for a hold at the pass after it,
    starting="i2",  # before it,
    both="i2",  # and at both
    ends_at_pass="?",  # where a hold costs allowances
    station_rules="?",  # whether it has any of those, or of the stations' lanes below
    midnight="i4",  # a time on its train's clock, less this, is the time on its lanes
    calendar="i4",  # that of copy c is the row c before this one
    lane="i4",  # the first of its parallel tracks
    lane_entry="i4",  # its own entry there
    tracks="i4",
    only_track="i4",  # the one that it must take, from 0, or NONE
    kind="i4",  # its service and direction, as the lane's table of gaps counts them
    request="i4",  # its place in `Instance.requests`
    departures="i4",  # the lanes of station rules, or NONE
    arrivals="i4",
    origin="i4",  # on a first leg only
    destination="i4",
    way="i4",  # the first of the ways from the leg before to this one
    departures_entry="i4",  # and its own entries in them
    arrivals_entry="i4",
    origin_entry="i4",
    destination_entry="i4",
    way_entry="i4",
    first_copy="i2",  # copy c lies c days later on the lanes
    last_copy="i2",
    stands_before="i4",  # the seconds for which it has a station track: on a first leg,
    stands_after="i4",  # and on a last
    feeder="i4",  # the last leg of its train's feeder, or NONE
)

LANE = record(
    departure_headway="i4",  # the least, where there is a table of gaps
    arrival_headway="i4",
    gaps="i4",  # the start of its table of kinds x kinds in `Instance.gaps`, or NONE
    kinds="i4",
    reach="i4",  # entries further apart than this do not constrain each other
    slack="i4",  # the most by which an entry may leave later than one that entered after it
    capacity="i4",
    mixed="?",  # whether some of its entries share no date
    plain="?",  # whether only the nearest entry on each side can bind
)

# If both trains run, the deviation of `event` less that of `other_event` lies from `least` to `most`. A turnaround or a
# connection is two of these, one for each train. Event 2 * leg is a departure and 2 * leg + 1 an arrival.
TIE = record(event="i4", other_event="i4", other="i4", least="i4", most="i4")
LIMIT = record(low="i4", high="i4")

# The least seconds from the leader's entry to the follower's, exit to exit, and exit to entry; -FAR for no rule.
GAP = record(enter="i4", leave="i4", clear="i4")

# A stay in a station has two entries. The second enters one second after the train has left.
ENTRY = record(
    enter="i4",
    leave="i4",
    before="i4",  # off its lane, an entry that was before it: that is where a search for its place starts
    after="i4",  # NONE off its lane
    lane="i4",
    train="i4",
    kind="i4",
    calendar="i4",
    present="i4",  # the stays in a station from here to the next entry
)

# What an entry holds: from its train's event `first` to `last`, requested at `enter` and `leave` on the lane's clock,
# if the legs of those events take these tracks (NONE for any).
CLAIM = record(enter="i4", leave="i4", first="i4", last="i4", first_track="i1", last_track="i1")
RUN = record(departure="i4", arrival="i4", track="i4")  # deviations, and a track from 0
STANDING = record(score="f8", placed="?", movable="?")

# A way to have run the legs up to `leg`: any shift from `least_shift` to `most_shift` can go on with a deviation of
# max(shift + `forced`, `reached`). The box is where this leg's departure and arrival may lie.
LABEL = record(
    key="f8",
    leg="i4",
    parent="i2",
    sibling="i2",  # the previous label of the same leg
    reached="i4",
    least_shift="i4",
    most_shift="i4",
    leave_by="i4",  # the latest next departure, for want of station tracks or of leave to hold it
    forced="i4",  # the least by which that departure's deviation passes the shift,
    held="i4",  # and the most
    ahead="i4",  # the entry that it follows on its track
    order="i4",  # the same, where the next station allows no overtaking
    track="i2",
    stands="?",  # whether it is held at the pass that it has come to
    low="i4",
    high="i4",
    low_arrival="i4",
    high_arrival="i4",
)

COUNTERS = record(
    random="u8", effort="i8", score="f8", labels="i8", waiting="i8", newest="i8", moves="i8", seed="i8", overflowed="?"
)


class Instance(NamedTuple):
    """A problem and its goal. It never changes during a solve."""

    trains: Array
    legs: Array
    lanes: Array
    claims: Array  # by the entry of a train; those come first
    gaps: Array
    ties: Array  # by train
    requests: Array  # the legs by first lane and requested departure
    calendars: Array  # rows of `words` numbers, with a bit for each kind of date
    words: int
    step: int
    per_step: int  # 2**31 / step


class Board(NamedTuple):
    """One thread's timetable, and room to find paths in it."""

    entries: Array
    runs: Array  # by leg
    standings: Array  # by train
    labels: Array
    heap: Array
    newest_label: Array  # by a train's leg
    limits: Array  # by a train's event: what its ties allow
    tally: Array  # by number of trains in a station: the dates with more than so many
    counters: Array  # one record
