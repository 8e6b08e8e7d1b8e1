"""A round's room as it will be solved: with all the closures that bind it, and its bids split into variants by them.

Whatever could fill it is counted under the lock of the railway's track, and refused if the round could not be cleared.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import islice
from operator import add, sub

from sqlalchemy import and_, exists, func, or_, select
from sqlalchemy.orm import Session

from app.bids.reading import CheckedBid, receipt_hash
from app.bids.room import ROUND_ROOM, Size, check_room, check_size, overflow, size_of
from app.bids.service import BidsArriving, standing_bids, standing_trains_json
from app.bids.tables import Bid, BidStatus
from app.database import find
from app.documents.cache import WeighedCache
from app.errors import Conflict
from app.networks.service import lock_track
from app.networks.tables import StoredNetwork
from app.rounds.events import ClosuresLifting, ClosuresSettled
from app.rounds.service import frame_of
from app.rounds.tables import UNENDED, Round
from app.timetabling import InvalidInput, Problem, Train, limits
from app.timetabling.model.fields import DAY, quoted
from app.timetabling.reading.closed_hours import ClosedHours, Steps
from app.timetabling.reading.variants import overlong_faults, plan_variants
from app.track.holders import Track
from app.track.tables import BidSplit

_ONCE_SPLIT = " once the closures have split its trains into variants"
_TOO_MANY_CLOSURES = f"more than the limit of {limits.MAX_CLOSURES:,} closures, with those of the other rounds"
_splitters = WeighedCache(2 * limits.MAX_CLOSURES)


class _Splitter:
    """A round's terms and closures."""

    def __init__(self, frame: Problem) -> None:
        self.frame = frame

    @cached_property
    def digest(self) -> str:
        """Of all that a split depends on: on single track, a one-way closure closes both ways."""
        text = self.frame.model_dump_json(include={"network", "closures", "period", "step_seconds"})
        return hashlib.sha256(text.encode()).hexdigest()

    @cached_property
    def _closed(self) -> ClosedHours:
        return ClosedHours(self.frame)

    def size(self, trains: Sequence[Train], unsplit: Size) -> Size:
        """Counted only until it passes the room of a whole round."""
        steps = Steps()
        try:
            planned = list(islice(plan_variants(self.frame, trains, steps, self._closed), ROUND_ROOM.train_count + 1))
        except InvalidInput:
            return unsplit._replace(split_steps=steps.taken)
        split = size_of([trains[variant.train] for variant in planned], self.frame.step_seconds)
        return split._replace(byte_count=unsplit.byte_count, fee_total=unsplit.fee_total, split_steps=steps.taken)


class _Room:
    def __init__(self, session: Session, round_: Round) -> None:
        self._session, self._round, self._track = session, round_, Track(session, round_)
        self._frame, self._stamp = frame_of(session, round_), self._track.stamp

    def splitter(self, last_second: int) -> _Splitter:
        """For trains that run until then. They go by whole days, so that bids share one."""

        def make() -> tuple[_Splitter, int]:
            closures = self._track.closures(_days(last_second) * DAY)
            return _Splitter(self._frame.model_copy(update={"closures": closures})), len(closures) + 100

        terms = self._frame.period, self._frame.step_seconds
        return _splitters.get((self._stamp, terms, _days(last_second)), make)

    def has_too_many_closures(self, last_second: int) -> bool:
        return len(self.splitter(last_second).frame.closures) > limits.MAX_CLOSURES

    def recount(self) -> tuple[dict[int, Size], dict[int, Size]]:
        """The size of each operator's standing bid as it was last counted, and as it is now."""
        before, now = {}, {}
        same = and_(BidSplit.round_id == Bid.round_id, BidSplit.operator_id == Bid.operator_id)
        rows = standing_bids(self._round.id).add_columns(BidSplit).outerjoin(BidSplit, same)
        for bid, split in self._session.execute(rows).all():
            operator, splitter = bid.operator_id, self.splitter(bid.last_second)
            unsplit, is_counted = Size.of_bid(bid), split is not None and split.bid_sha256 == bid.sha256
            before[operator] = now[operator] = Size(**split.size) if is_counted else unsplit
            if not is_counted or split.closures_sha256 != splitter.digest:
                documents = json.loads(standing_trains_json(self._session, self._round.id, operator))
                now[operator] = splitter.size([Train.model_validate(train) for train in documents], unsplit)
                self.keep(operator, bid.sha256, splitter, now[operator])
        return before, now

    def keep(self, operator_id: int, bid_sha256: str, splitter: _Splitter, size: Size) -> None:
        hashes = {"bid_sha256": bid_sha256, "closures_sha256": splitter.digest}
        self._session.merge(BidSplit(round_id=self._round.id, operator_id=operator_id, size=size._asdict(), **hashes))

    def size_alone(self, checked: CheckedBid) -> Size:
        """Refuses a bid that even an empty round would."""
        if faults := list(islice(overlong_faults(checked.trains), limits.MAX_FAULTS)):
            raise InvalidInput(faults)
        size = self.splitter(checked.last_second).size(checked.trains, checked.size)
        check_size(size, _ONCE_SPLIT)
        return size


def check_split_size(session: Session, round_: Round, checked: CheckedBid) -> None:
    """It reads no other bid."""
    if round_.period:
        _Room(session, round_).size_alone(checked)


def make_room_for_bids(session: Session, arriving: BidsArriving) -> None:
    """With no period nothing is split, and only a bid that runs into a later day than any other meets more closures."""
    last_second = max(checked.last_second for _, checked in arriving.bids)
    if not arriving.has_period:
        latest = _last_second(session, arriving.round_id)
        if latest is not None and _days(last_second) <= _days(latest):
            return
    round_ = find(session, Round, arriving.round_id)
    lock_track(session, round_.network)
    room = _Room(session, round_)
    if room.has_too_many_closures(last_second):
        raise Conflict(f"The round would have {_TOO_MANY_CLOSURES} that this bid reaches.", code="round_full")
    if arriving.has_period:
        _, sizes = room.recount()
        taken = _total(sizes.values())
        for caller, checked in arriving.bids:
            size, earlier = room.size_alone(checked), sizes.get(caller.id, Size())
            others = Size(*map(sub, taken, earlier))
            check_room(size, earlier, others, _ONCE_SPLIT)
            taken, sizes[caller.id] = Size(*map(add, others, size)), size
            room.keep(caller.id, receipt_hash(checked.trains_json), room.splitter(checked.last_second), size)


def count_before_lifting(session: Session, lifting: ClosuresLifting) -> None:
    """An earlier release may have overfilled a round. That must be known, or its closures could never be removed."""
    for round_ in _rounds_to_clear(session, lifting.round):
        if round_.period:
            _Room(session, round_).recount()


def keep_rounds_clearable(session: Session, settled: ClosuresSettled) -> None:
    """The refusal names the limit but no figure, as bids may be sealed.

    Even a removal can split a train, where closures of the same hours covered all its days together.
    """
    for round_ in _rounds_to_clear(session, settled.round):
        room, cause = _Room(session, round_), None
        if not settled.only_removed and room.has_too_many_closures(_last_second(session, round_.id) or 0):
            cause = f"it would have {_TOO_MANY_CLOSURES}"
        elif round_.period:
            before, now = (overflow(_total(sizes.values())) for sizes in room.recount())
            if now and not before:
                cause = (
                    f"the closures would split its bids into variants that pass the limit of {now}. "
                    "Closures that share their hours, or their days, make fewer variants"
                )
        if cause:
            message = f"Round {round_.id} ({quoted(round_.name)}) could then not be cleared: {cause}."
            raise Conflict(f"{message} Nothing has changed.", code="round_full")


def _rounds_to_clear(session: Session, changed: Round) -> list[Round]:
    """That round, and the others on its railway that have taken a bid and are still to be published."""
    versions = select(StoredNetwork.id).filter_by(railway_id=changed.network.railway_id)
    query = select(Round).where(
        Round.network_id.in_(versions),
        Round.id != changed.id,
        Round.status.in_(UNENDED),
        or_(Round.service_date.is_not(None), Round.period.is_not(None)),
        exists().where(Bid.round_id == Round.id, Bid.status == BidStatus.STANDING),
    )
    others = session.scalars(query.order_by(Round.id).execution_options(populate_existing=True))
    return [*[changed] * (changed.status in UNENDED), *others]


def _last_second(session: Session, round_id: int) -> int | None:
    return session.scalar(standing_bids(round_id).with_only_columns(func.max(Bid.last_second)))


def _days(last_second: int) -> int:
    return last_second // DAY + 1


def _total(sizes: Iterable[Size]) -> Size:
    return Size(*map(sum, zip(*sizes, strict=True)))
