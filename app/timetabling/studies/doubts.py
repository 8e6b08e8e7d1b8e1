"""Where two cases differ by less than their solves leave unproven."""

from collections import defaultdict
from collections.abc import Sequence

from app.timetabling.studies.study import Output

MOST_PAIRS_NAMED = 4
_FIGURES = {"total_value": "value to operators", "revenue": "revenue", "trains": "trains scheduled"}


def gap_warnings(pairs: Sequence[tuple[Output, Output]]) -> list[str]:
    """The main figures in which some of the pairs of cases differ by less than their gaps, after a headline."""
    figures: dict[str, list[str]] = defaultdict(list)  # by the pairs that they leave in doubt
    for figure, title in _FIGURES.items():
        close = [
            f"“{one['name']}” and “{other['name']}”"
            for one, other in pairs
            if abs(one[figure] - other[figure]) < max(_doubt(one, figure), _doubt(other, figure))
        ]
        if len(close) == len(pairs) > 1:
            figures["every difference is smaller than the gaps"].append(title)
        elif close:
            more = f"; and {len(close) - MOST_PAIRS_NAMED} more" * (len(close) > MOST_PAIRS_NAMED)
            named = "; ".join(close[:MOST_PAIRS_NAMED])
            figures[f"the difference is smaller than the gaps between {named}{more}"].append(title)
    if not figures:
        return []
    widest = max(case["gap"] or 0 for pair in pairs for case in pair)
    proven = f"The solves are proven only within {widest:.2%}" if widest else "VCG's charges are not exact"
    headline = f"{proven}, so some differences may be the search's. More time can narrow that."
    return [headline, *(f"{', '.join(titles).capitalize()}: {doubt}." for doubt, titles in figures.items())]


def _doubt(case: Output, figure: str) -> float:
    """The gap is a share of the objective; it is taken as the same share of each figure."""
    low, high = case.get("revenue_range") or (0, 0)
    return float(max(case[figure] * (case["gap"] or 0), high - low if figure == "revenue" else 0))
