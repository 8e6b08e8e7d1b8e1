"""A result in a few lines."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from decimal import Decimal

from app.cli.terminal import money, say, show_table
from app.timetabling import Period, Result, TrainResult
from app.timetabling.directing.comparison import Comparison, compare
from app.timetabling.model.result import TrainCounts, by_train

MOST_REJECTED_SHOWN = 8
MOST_LINES_SHOWN = 20


def headline(result: Result) -> str:
    proof = "proven optimal" if result.optimal else f"proven gap {result.gap:.2%}" if result.gap is not None else ""
    currency = f" {result.currency}" if result.currency else ""
    facts = ", ".join(filter(None, (result.engine, f"seed {result.seed}", f"{result.seconds or 0:.1f} s", proof)))
    return (
        f"{TrainCounts.of(result.trains)}. Total value {money(result.total_value)}{currency}, "
        f"charges {money(result.revenue)}{currency} ({facts})."
    )


def show_summary(result: Result, earlier: Result | None, period: Period | None) -> None:
    by_operator: dict[str, list[TrainResult]] = defaultdict(list)
    for train in result.trains:
        by_operator[train.operator].append(train)
    operators = sorted(by_operator, key=str.casefold)
    say(headline(result) + "\n")
    show_table(
        ("Operator", "Asked", "Granted", "Moved", "Minutes moved", "Value", "Charges"),
        ([operator, *_figures(by_operator[operator])] for operator in operators),
        total=["All", *_figures(result.trains)],
    )
    lines = []
    for operator in operators:
        fates = _named(by_operator[operator], lambda train: None if train.scheduled else "rejected")
        if rejected := fates.get("rejected"):
            more = len(rejected) - MOST_REJECTED_SHOWN
            lines.append(
                f"  {operator}: {', '.join(rejected[:MOST_REJECTED_SHOWN])}{f' and {more:,} more' * (more > 0)}"
            )
    if lines:
        say("\n".join(["\nRejected", *lines]))
    if any(train.charge_is_approximate for train in result.trains):
        _show_doubt(result)
    if directed := [
        f"{name} of {operator}: {action}"
        for operator in operators
        for action, names in _named(by_operator[operator], lambda train: train.directed).items()
        for name in names
    ]:
        say("\n  ".join(["\nDirected", *_first(directed)]))
    if earlier is not None:
        _show_changes(compare(earlier, result, period))


def _named(trains: list[TrainResult], fate_of: Callable[[TrainResult], str | None]) -> dict[str, list[str]]:
    """The trains of each fate, each with its days if it meets that fate on only some."""
    named = defaultdict(list)
    for (_, name), variants in by_train(trains).items():
        days = Counter[str | None]()
        for variant in variants:
            days[fate_of(variant)] += variant.day_count or 1
        for fate in filter(None, days):
            named[fate].append(name if len(days) == 1 else f"{name} (on {days[fate]} of {days.total()} days)")
    return named


def _first(lines: list[str]) -> list[str]:
    more = len(lines) - MOST_LINES_SHOWN
    return lines[:MOST_LINES_SHOWN] + [f"and {more:,} more"] * (more > 0)


def _show_changes(comparison: Comparison) -> None:
    value, charges = comparison.total_value.change, comparison.revenue.change
    changed = list(dict.fromkeys(f"{train.id} of {train.operator}: {train.change}" for train in comparison.trains))
    count = len({(train.operator, train.bid_id) for train in comparison.trains})
    totals = f"total value {value:+,.2f}, charges {charges:+,.2f}, trains changed {count:,}"
    say("\n  ".join([f"\nAgainst the earlier result: {totals}", *_first(changed)]))


def _show_doubt(result: Result) -> None:
    say("\nSome charges are approximate, because a solve behind them was not proven optimal.")
    for entry in result.charge_ranges or []:
        skipped = " (the solve without it was skipped: allow more time)" * (
            entry.operator in (result.skipped_solves or [])
        )
        if entry.low != entry.high:
            say(f"  {entry.operator}: from {money(entry.low)} to {money(entry.high)}{skipped}")


def _figures(trains: Sequence[TrainResult]) -> list[str]:
    granted = [train for train in trains if train.scheduled]
    counts = TrainCounts.of(trains)
    moves = [  # of each train, on the days when it is moved most
        max(abs(variant.shift_minutes or 0) + (variant.extra_minutes or 0) for variant in variants)
        for variants in by_train(granted).values()
    ]
    return [
        f"{counts.requested:,}",
        f"{counts.scheduled:,}",
        f"{sum(map(bool, moves)):,}",
        f"{sum(moves):,.0f}",
        money(sum((train.value or 0 for train in granted), Decimal(0))),
        money(sum((train.charge for train in granted), Decimal(0))),
    ]
