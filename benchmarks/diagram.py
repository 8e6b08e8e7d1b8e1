"""How long the dashboard takes to draw a diagram or a map: python -m benchmarks.diagram [PROBLEM ...] [--map PROBLEM]

Each problem is bid and cleared on a private server. A figure runs from loading the page's address in a browser with
an empty cache to the frame after the diagram is painted, so it includes the server's work and the scripts.
"""

import argparse
import statistics
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from app.formats.json_documents import read_json
from tests.support.browser import CHROMIUM, Tab, chromium
from tests.support.deployment import Deployment, succeeded
from tests.support.servers import HOST

EXAMPLES = Path(__file__).parents[1] / "examples"
ROUND_TERMS = ("closures", "mechanism", "step_seconds", "buffer_minutes", "currency", "period")
# The chart labels itself when it paints. Reading a pixel back makes the browser finish that painting.
NOTE_WHEN_DRAWN = """window.drawn = new Promise((done) => new MutationObserver(([{target}], observer) => {
    if (!target.matches(".chart")) return;
    observer.disconnect();
    target.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1);
    requestAnimationFrame(() => done(performance.now()));
}).observe(document, {subtree: true, attributeFilter: ["aria-label"]}))"""
TIME_ZOOMING = """async () => {
    const chart = document.querySelector(".chart"), start = performance.now();
    for (const key of "+-".repeat(10)) {
        chart.dispatchEvent(new KeyboardEvent("keydown", {key}));
        await new Promise(requestAnimationFrame);
    }
    await new Promise(requestAnimationFrame);
    return (performance.now() - start) / 20;
}"""


def demo_problem() -> dict[str, Any]:
    bids = {path.stem: read_json(path.read_bytes())["trains"] for path in sorted(EXAMPLES.glob("bids/*.json"))}
    trains = [{**train, "operator": operator} for operator, own in bids.items() for train in own]
    return {"network": read_json((EXAMPLES / "network.json").read_bytes()), "trains": trains}


def cleared_round(service: Deployment, problem: dict[str, Any], seconds: float) -> tuple[int, int]:
    """The round's id, and its number of trains."""
    round_id = service.open_round(
        problem["network"], **{name: problem[name] for name in ROUND_TERMS if name in problem}
    )
    bids = defaultdict(list)
    for train in problem["trains"]:
        bids[train["operator"]].append(train)
    for operator, trains in bids.items():
        client = service.client(service.post("/v1/operators", name=operator)["api_key"])
        succeeded(client.post(f"/v1/rounds/{round_id}/bids", json={"trains": trains}))
    service.post(f"/v1/rounds/{round_id}/close")
    requested = service.post(f"/v1/rounds/{round_id}/clearings", engine="search", time_limit_seconds=seconds)
    return round_id, service.wait_for_clearing(requested["id"])["summary"]["trains_requested"]


def time_drawing(browser: Any, service: Deployment, place: str) -> tuple[float, float]:
    """Seconds to the first drawing, and milliseconds for each step of a zoom."""
    url = f"http://{HOST}:{service.port}"
    tab = Tab(browser, url)
    sign_in = {"api_key": service.manager_key}
    tab.context.request.post(f"{url}/dashboard/session", data=sign_in, headers={"X-CSRF-Token": "none"})
    tab.page.add_init_script(NOTE_WHEN_DRAWN)
    tab.page.goto(f"{url}/#/{place}")
    tab.page.locator(".chart[aria-label]").wait_for()
    figures = tab.page.evaluate("window.drawn") / 1000, tab.page.evaluate(TIME_ZOOMING)
    tab.context.close()
    if tab.errors:
        raise SystemExit("\n".join(tab.errors))
    return figures


def print_row(browser: Any, service: Deployment, place: str, runs: int, *labels: str) -> None:
    loads, zooms = zip(*(time_drawing(browser, service, place) for _ in range(runs)), strict=True)
    figures = f"{loads[0]:.2f}", f"{statistics.median(loads):.2f}", f"{statistics.median(zooms):.0f}"
    print("|", " | ".join((*labels, *figures)), "|", flush=True)


@contextmanager
def private_server() -> Iterator[Deployment]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Deployment(Path(folder), database_url=f"sqlite:///{folder}/railbid.db") as service,
    ):
        service.start_api()
        yield service


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", type=Path, help="problem files; the demo's railway when there are none")
    parser.add_argument("--map", type=Path, help="a problem file whose network is drawn as a map")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=3, help="seconds for each clearing")
    arguments = parser.parse_args()
    if CHROMIUM is None:
        raise SystemExit("Chromium is not on PATH")
    problems = {path.name.split(".")[0]: read_json(path.read_bytes()) for path in arguments.problems}
    print("| Problem | Size | View | First load, s | Median load, s | Zoom step, ms |\n|---|--:|---|--:|--:|--:|")
    with chromium() as browser:
        for name, problem in (problems or {"demo": demo_problem()}).items():
            with private_server() as service:
                round_id, trains = cleared_round(service, problem, arguments.time_limit)
                for view, query in (("timetable", ""), ("requests", "?clearing=requests")):
                    place = f"rounds/{round_id}/diagram{query}"
                    print_row(browser, service, place, arguments.runs, name, f"{trains:,} trains", view)
        if arguments.map:
            with private_server() as service:
                network = service.post("/v1/networks", **read_json(arguments.map.read_bytes())["network"])
                labels = arguments.map.name.split(".")[0], f"{network['section_count']:,} sections", "map"
                print_row(browser, service, f"networks/{network['id']}", arguments.runs, *labels)


if __name__ == "__main__":
    main()
