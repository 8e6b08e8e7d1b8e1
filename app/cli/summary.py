"""A result in a few lines."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from app.cli.terminal import money, say, show_table
from app.timetabling import Result, TrainResult
from app.timetabling.directing.comparison import Comparison, compare

MOST_REJECTED_SHOWN = 8
MOST_LINES_SHOWN = 20


def headline(result: Result) -> str:
    scheduled = sum(train.scheduled for train in result.trains)
    proof = "proven optimal" if result.optimal else f"proven gap {result.gap:.2%}" if result.gap is not None else ""
    currency = f" {result.currency}" if result.currency else ""
    facts = ", ".join(filter(None, (result.engine, f"seed {result.seed}", f"{result.seconds or 0:.1f} s", proof)))
    return (
        f"{scheduled:,} of {len(result.trains):,} trains scheduled. Total value {money(result.total_value)}{currency}, "
        f"charges {money(result.revenue)}{currency} ({facts})."
    )


def show_summary(result: Result, earlier: Result | None = None) -> None:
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
        if rejected := [train.id for train in by_operator[operator] if not train.scheduled]:
            more = len(rejected) - MOST_REJECTED_SHOWN
            lines.append(
                f"  {operator}: {', '.join(rejected[:MOST_REJECTED_SHOWN])}{f' and {more:,} more' * (more > 0)}"
            )
    if lines:
        say("\n".join(["\nRejected", *lines]))
    if any(train.charge_is_approximate for train in result.trains):
        _show_doubt(result)
    if directed := [f"{train.id} of {train.operator}: {train.directed}" for train in result.trains if train.directed]:
        say("\n  ".join(["\nDirected", *_first(directed)]))
    if earlier is not None:
        _show_changes(compare(earlier, result))


def _first(lines: list[str]) -> list[str]:
    more = len(lines) - MOST_LINES_SHOWN
    return lines[:MOST_LINES_SHOWN] + [f"and {more:,} more"] * (more > 0)


def _show_changes(comparison: Comparison) -> None:
    value, charges = comparison.total_value.change, comparison.revenue.change
    changed = [f"{train.id} of {train.operator}: {train.change}" for train in comparison.trains]
    totals = f"total value {value:+,.2f}, charges {charges:+,.2f}, trains changed {len(changed):,}"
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
    moves = [abs(train.shift_minutes or 0) + (train.extra_minutes or 0) for train in granted]
    return [
        f"{len(trains):,}",
        f"{len(granted):,}",
        f"{sum(map(bool, moves)):,}",
        f"{sum(moves):,.0f}",
        money(sum((train.value or 0 for train in granted), Decimal(0))),
        money(sum((train.charge for train in granted), Decimal(0))),
    ]
