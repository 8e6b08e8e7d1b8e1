"""The mathematics of a capacity auction: a library with no database, HTTP or files.

The names in `__all__` are public and stay compatible from release to release.
"""

from app.timetabling.checking import CheckReport, check_result
from app.timetabling.errors import Fault, InvalidInput, RailbidError
from app.timetabling.model.days import Period, RunningDays
from app.timetabling.model.directions import Direction
from app.timetabling.model.mechanism import Mechanism
from app.timetabling.model.network import Closure, Network
from app.timetabling.model.problem import Problem
from app.timetabling.model.result import Result, TrainResult, parse_result
from app.timetabling.model.trains import FixedPath, Train
from app.timetabling.options import Progress, SolveOptions
from app.timetabling.reading.parsing import parse_bid, parse_closures, parse_mechanism, parse_network, parse_problem
from app.timetabling.replaying import replay
from app.timetabling.solving import UnverifiedResult, solve, solve_with_proof
from app.timetabling.verifier import verify

__all__ = [
    "CheckReport",
    "Closure",
    "Direction",
    "Fault",
    "FixedPath",
    "InvalidInput",
    "Mechanism",
    "Network",
    "Period",
    "Problem",
    "Progress",
    "RailbidError",
    "Result",
    "RunningDays",
    "SolveOptions",
    "Train",
    "TrainResult",
    "UnverifiedResult",
    "check_result",
    "parse_bid",
    "parse_closures",
    "parse_mechanism",
    "parse_network",
    "parse_problem",
    "parse_result",
    "replay",
    "solve",
    "solve_with_proof",
    "verify",
]
