"""Made-up bids with running days, holds and connections, and a reader of tables that takes a round's terms."""

from app.formats.tables.records import Dialect
from app.formats.uploads import read_bid
from app.timetabling import Period, parse_network, parse_problem
from tests.support.sample_files import NETWORK, calls

YEAR = Period(start="2026-12-13", end="2027-12-11")
_LINKS = [{"train": "F1", "min_minutes": 2, "max_minutes": 20}, {"train": "F2"}]
SEASON_TRAINS = [
    {
        "id": "F1",
        "operator": "O",
        "fee": 10,
        "days": {"weekdays": ["mon", "tue", "wed", "sat"], "from": "2027-01-04", "except": ["2027-04-05"]},
        "max_shift_minutes": 5,
        "max_early_minutes": 0,
        "max_late_minutes": 12,
        "calls": calls(("ZRH", "06:00"), ("OLT", "06:30")),
    },
    {
        "id": "F2",
        "operator": "O",
        "fee": 10,
        "days": {"weekdays": [], "also": ["2026-12-24", "2027-01-01"]},
        "calls": calls(("007", "06:00"), ("OLT", "06:25")),
    },
    {
        "id": "Main",
        "operator": "O",
        "fee": 20,
        "days": {"weekdays": ["fri"], "until": "2027-06-29", "also": ["2027-01-04"]},
        "max_slower_minutes": 1,
        "max_hold_minutes": 3,
        "max_pass_hold_minutes": 0,
        "calls": [
            {"station": "ZRH", "departure": "06:05", "set_down": False},
            {"station": "OLT", "arrival": "06:35", "departure": "06:40", "max_hold_minutes": 3, "connections": _LINKS},
            {"station": "BRN", "arrival": "07:10", "pick_up": False},
        ],
    },
]


def problem_in(data, network=NETWORK, period=None, currency=None, operator="O", **dialect):
    """The checked problem of a bid's file, and the notes on it."""
    network = parse_network(network)
    data = data.encode() if isinstance(data, str) else data
    bid = read_bid(data, network, operator, Dialect(**dialect), currency, period)
    with bid.locating_faults():
        return parse_problem({"network": network, "period": period, "trains": bid.trains}), bid.notes
