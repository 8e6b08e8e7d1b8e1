"""A station's departures are the railway's whole day."""

from tests.support.api import answer, train
from tests.support.railway import MONDAY, TUESDAY, WEEK, round_on


def through_b(name, hour, **at_b):
    middle = {"station": "B", "arrival": f"{hour}:10", "departure": f"{hour}:12", **at_b}
    return train(
        name, calls=[{"station": "A", "departure": f"{hour}:00"}, middle, {"station": "C", "arrival": f"{hour}:30"}]
    )


def test_every_rounds_trains_leave_where_passengers_may_board(railway):
    hidden = through_b("sets down", 9, pick_up=False), through_b("passes", 10, stop=False)
    week = round_on(railway, WEEK, through_b("daily", 8), through_b("given back", 11), *hidden)
    railway.publish(week)
    gone = {"train": "given back", "reason": "No crew", "dates": [TUESDAY]}
    answer(railway.manager.post(f"/v1/rounds/{week}/returns", json=gone))
    railway.publish(round_on(railway, MONDAY, through_b("night", 24), through_b("monday", 12)))
    extra = round_on(railway, TUESDAY, through_b("extra", 7), through_b("last", 25), through_b("refused", 8))
    clearing = railway.clear(extra)

    def listed(client, of, **query):
        rows = answer(client.get(f"/dashboard/{of}/departures", params={"station": "B", **query}))
        return [(row["train"]["id"], row["departs"] // 3600) for row in rows]

    rival = railway.operator("Hill Rail")
    assert listed(rival, f"rounds/{week}", date=TUESDAY) == [("night", 0), ("daily", 8)]
    whole_day = [("night", 0), ("extra", 7), ("daily", 8)]
    assert listed(railway.manager, f"clearings/{clearing}") == [*whole_day, ("last", 25)]
    answer(railway.manager.post(f"/v1/clearings/{clearing}/publish"))
    assert listed(rival, f"rounds/{week}", date=TUESDAY) == whole_day
    assert listed(rival, f"rounds/{week}", date="2031-03-05") == [("last", 1), ("daily", 8), ("given back", 11)]
