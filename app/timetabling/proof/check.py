"""Work out the bound that a proof gives, from the problem and the prices alone."""

from app.timetabling.mechanisms.goals import objective_of
from app.timetabling.model.problem import Problem
from app.timetabling.proof.document import Proof
from app.timetabling.proof.naming import tables_for
from app.timetabling.proof.relaxation import Relaxation
from app.timetabling.proof.requests import Requests
from app.timetabling.rules.directed import Directed


def requests_of(problem: Problem) -> Requests:
    directed = Directed(problem, objective_of(problem).goal)
    return Requests(directed.problem, directed.goal)


def checked_bound(problem: Problem, proof: Proof) -> int:
    """No valid timetable scores more points of the objective's unit. A proof that does not fit is `InvalidInput`."""
    tables, requests = tables_for(problem, proof), requests_of(problem)
    if not any(map(len, tables.values())):
        return int(requests.alone.sum())
    return int(Relaxation(requests, proof.grid_steps).bounds(tables, proof.scale).sum())
