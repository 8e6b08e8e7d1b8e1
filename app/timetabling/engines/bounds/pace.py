"""How the soft-max cools and the steps shorten. Both are shares of a train's stake."""

from app.timetabling.engines.bounds.kernels.tables import Pace

K = {"t0": 0.05, "t1": 0.0015, "pw": 0.7, "s0": 0.008, "s1": 0.0002, "pair": 0.3, "dm": 0.92}
K |= {"sm": 0.995, "ls": 0.01, "avg": 0.05, "reset": 1.05, "warm": 0.3, "gr": 1.015, "rel": 5.0, "keen": 0.03}


def pace_at(done: float, warm: bool) -> Pace:
    """`done` runs from 0 to 1. Prices that are `warm` from an earlier run skip the first of the way."""
    done = K["warm"] + done * (1 - K["warm"]) if warm else done
    temperature, step = (K[a] * (K[b] / K[a]) ** done for a, b in (("t0", "t1"), ("s0", "s1")))
    return Pace(temperature, temperature * K["pair"], step, K["dm"], K["sm"], K["ls"], K["avg"], K["reset"], K["gr"], K["rel"], K["keen"])
