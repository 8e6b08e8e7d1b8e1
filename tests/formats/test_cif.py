import gzip
import io
import json
import random
import zipfile
from contextlib import suppress
from datetime import date

import pytest

from app.formats.cif import limits
from app.formats.cif.files import is_cif
from app.timetabling import InvalidInput, parse_problem
from app.timetabling.capacity.conflicts import request_conflicts
from app.timetabling.model.fields import format_clock
from tests.support.cif_files import MONDAY, SUNDAY, association, cif, imported, location, schedule
from tests.support.reference import SHARED, needs_reference
from tests.support.sample_files import feed_files, zipped

ROUTE = ("ASTON 0800", "BRAYJN 0805H", "CROSS 0810/0811H", "DEAN 0820")
LATER = ("ASTON 0900", "BRAYJN 0905", "CROSS 0910/0911", "DEAN 0920")
LOCAL = schedule("A00001", *ROUTE)
PLAIN = cif(location("ASTON", "ASTON CENTRAL", "AST"), LOCAL)


def times(train):
    return [
        (call.station, *(format_clock(time) for time in (call.arrival, call.departure) if time is not None))
        for call in train.calls
    ]


def found(findings):
    return {finding.reason: finding.names for finding in findings}


def weekdays(problem):
    return {t.id: [day.day for day in problem.period.dates_of(problem.day_mask(t))] for t in problem.trains}


def in_zip(**members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for ending, data in members.items():
            archive.writestr(f"TT.{ending}", data)
    return stream.getvalue()


def test_a_schedule_keeps_its_working_times_to_the_half_minute():
    problem, _ = imported(PLAIN)
    (train,) = problem.trains
    assert (train.id, train.operator, train.service, problem.step_seconds) == ("A00001", "VR", "ordinary", 30)
    assert times(train) == [
        ("ASTON", "08:00"),
        ("BRAYJN", "08:05:30", "08:05:30"),
        ("CROSS", "08:10", "08:11:30"),
        ("DEAN", "08:20"),
    ]
    assert [call.stop for call in train.calls] == [True, False, True, True]
    assert problem.network.station_by_id["ASTON"].name == "ASTON CENTRAL"


@pytest.mark.parametrize(
    ("status", "activity", "service", "pick_up", "set_down"),
    [
        ("PXX", "U", "express", True, False),
        ("1OO", "D", "ordinary", False, True),
        ("POO", "OP", "ordinary", False, False),
        ("PEE", "T", "empty stock", False, False),
        ("FB4", "C", "freight", False, False),
        ("2  ", "-T", "freight", False, False),
        ("FZZ", "RM", "light engine", False, False),
    ],
)
def test_the_kind_of_train_and_of_stop(status, activity, service, pick_up, set_down):
    points = "ASTON 0800", f"CROSS 0810/0811 {activity}", "DEAN 0820"
    (train,) = imported(cif(schedule("A00001", *points, status=status)))[0].trains
    assert (train.service, train.calls[1].pick_up, train.calls[1].set_down) == (service, pick_up, set_down)


def test_midnight_a_step_back_and_a_reversal():
    points = "ASTON 2350", "BRAY 2359/0001", "CROSS 0000", "DEAN 0010/0012", "DEAN 0015/0020", "CROSS 0030"
    problem, report = imported(cif(schedule("A00001", *points)))
    assert times(problem.trains[0])[1:] == [
        ("BRAY", "23:59", "24:01"),
        ("CROSS", "24:01", "24:01"),
        ("DEAN", "24:10", "24:20"),
        ("CROSS", "24:30"),
    ]
    assert "A00001 at CROSS" in found(report.changed)["times that step back, held at the time before"]


def test_overlays_and_cancellations_over_a_period():
    records = [
        schedule("A00001", *LATER, kind="O", span="270302270304"),
        schedule("A00001", kind="C", span="270303270303"),
        schedule("A00001", *ROUTE, days="1111110"),
        schedule("A00001", *ROUTE, kind="O", span="270305270305"),
        schedule("A00002", "ASTON 1200", "DEAN 1230", status="5BR"),
    ]
    problem, report = imported(cif(*records), until=SUNDAY)
    assert weekdays(problem) == {"A00001": [1, 5, 6], "A00001/2027-03-02": [2, 4]}
    assert found(report.left_out)["buses and ships"] == ["A00002"]
    (train,) = imported(cif(*records), day=date(2027, 3, 4))[0].trains
    assert (train.id, times(train)[0]) == ("A00001", ("ASTON", "09:00"))


def test_updates_apply_in_their_own_order_and_a_missing_one_is_named():
    full = cif(LOCAL, schedule("A00002", "ASTON 1200", "DEAN 1230"))
    first = cif(schedule("A00001", "ASTON 0700", "DEAN 0730", change="R"), extracted="280227", update=True)
    changes = [
        schedule("A00001", *LATER, change="R"),
        schedule("A00002", change="D", span="270301", days=" " * 7),
        location("DEAN", "DEAN PARK", renamed="DEANPK"),
    ]
    second = cif(*changes, extracted="010327", reference="DFTESTC", follows="DFTESTB", update=True)
    problem, report = imported(second, full, first)
    assert [(times(train)[0], times(train)[-1]) for train in problem.trains] == [
        (("ASTON", "09:00"), ("DEANPK", "09:20"))
    ]
    assert "1.cif follows DFTESTB, not DFTESTA: an update may be missing." in report.assumptions


def test_a_train_passes_the_points_that_only_others_list():
    problem, _ = imported(cif(LOCAL, schedule("A00002", "ASTON 1000", "DEAN 1015")))
    assert [train.route for train in problem.trains] == [["ASTON", "BRAYJN", "CROSS", "DEAN"]] * 2


def test_joins_divides_and_next_workings():
    problem, report = imported(
        cif(
            association("A00001", "A00002", "VV", "CROSS"),
            association("A00001", "A00003", "JJ", "CROSS"),
            association("A00001", "A00004", "NP", "DEAN"),
            association("A00001", "A00005", "NP", "DEAN"),
            association("A00001", "A00005", "  ", "DEAN", kind="C", day=" "),
            association("A00001", "A00009", "VV", "CROSS"),
            association("A00004", "A00005", "NP", "ASTON", day="N"),
            LOCAL,
            schedule("A00002", "CROSS 0815", "ELM 0825"),
            schedule("A00003", "FORD 0750", "CROSS 0805"),
            schedule("A00004", "DEAN 0830", "ASTON 0850"),
            schedule("A00005", "DEAN 0930", "ASTON 0950"),
        )
    )
    main, divided, joined, formed, apart = problem.trains
    assert main.package == divided.package == joined.package is not None
    assert divided.calls[0].connections[0].train == "A00001" and main.calls[2].connections[0].train == "A00003"
    assert formed.after.train == "A00001" and apart.after is None
    assert found(report.left_out) == {
        "associations with a train that was not read": ["A00001 and A00009"],
        "associations with a train of another day": ["A00004 and A00005"],
    }


def test_paths_to_several_yards_are_alternatives_and_need_no_more_track():
    def freight(uid, *points, days="1111100"):
        return schedule(uid, *points, status="FB4", traits="QY", days=days)

    shared = "ASTON 0800", "BRAYJN 0805", "CROSS 0810"
    records = [
        freight("H00001", *shared, "DEAN 0820"),
        freight("H00002", *shared, "ELM 0825", days="0000111"),
        freight("H00003", *shared, "FORD 0825", days="0000001"),
        freight("H00004", *LATER),
        freight("H00005", "GLEN 2300", *shared, days="0100000"),
    ]
    problem, report = imported(cif(*records), until=SUNDAY)
    assert {train.id: (train.one_of, weekdays(problem)[train.id]) for train in problem.trains} == {
        "H00001": ("H00001", [1, 2, 3, 4, 5]),
        "H00002/2027-03-05": ("H00001", [5]),
        "H00002": ("H00002", [6, 7]),
        "H00003": ("H00002", [7]),
        "H00005": ("H00001", [2]),
        "H00004": (None, [1, 2, 3, 4, 5]),
    }
    assert report.loosened == []


@pytest.mark.parametrize(
    ("options", "kept"),
    [
        ({}, "123"),
        ({"as_required": False}, "12"),
        ({"only_operators": ["zz"]}, "3"),
        ({"locations": ["AST"]}, "1"),
        ({"locations": ["elm", "BRAYJN"], "only_operators": ["VR"]}, "12"),
    ],
)
def test_a_selection(options, kept):
    freight = schedule("A00003", "DEAN 1200", "ELM 1230", status="F  ", traits="Q", operator="ZZ")
    data = cif(location("ASTON", "ASTON", "AST"), LOCAL, schedule("A00002", "DEAN 1000", "ELM 1015"), freight)
    assert "".join(train.id[-1] for train in imported(data, **options)[0].trains) == kept


def test_a_given_network_knows_a_station_by_its_three_letter_code():
    section = {"from": "AST", "to": "CROSS", "departure_headway_minutes": 3, "arrival_headway_minutes": 3}
    network = {"stations": [{"id": "AST"}, {"id": "CROSS"}], "sections": [section]}
    problem, _ = imported(PLAIN, setting=parse_problem({"network": network, "trains": []}))
    assert times(problem.trains[0]) == [("AST", "08:00"), ("CROSS", "08:10")] and problem.step_seconds == 30


@pytest.mark.parametrize(
    "saved",
    [
        gzip.compress(PLAIN),
        in_zip(MCA=PLAIN, MSN=b"/!! Start\nA    ASTON", ZTR=cif(schedule("Z00001", *LATER))),
        in_zip(gz=gzip.compress(PLAIN)),
        PLAIN.replace(b"\n", b"\r\n") + b"\x1a",
        PLAIN.replace(b"\n", b"\r"),
        PLAIN.decode().encode("utf-16"),
        b"\xef\xbb\xbf" + b"\n\n".join(line.rstrip() for line in PLAIN.split(b"\n")),
        b"/!! Start of file\n" + PLAIN.partition(b"\n")[2],
    ],
    ids=["gzip", "zip", "gzip in a zip", "windows", "mac", "utf-16", "trimmed", "no header"],
)
def test_however_it_was_saved(saved):
    assert is_cif(io.BytesIO(saved))
    assert imported(saved)[0] == imported(PLAIN)[0]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (zipped(feed_files({})), "1.cif: this is not CIF"),
        (b"", "this is not CIF"),
        (PLAIN.replace(b"0805H", b"0865H"), "1.cif, line 6.*'0865H' is not a working time"),
        (PLAIN.replace(b"270307", b"270332"), "line 3.*'270332' is not a date"),
        (PLAIN.replace(b"LTDEAN", b"LIDEAN"), "line 8.*an LT record is due here"),
        (PLAIN.replace(b"BX", b"QQ"), "line 4.*'QQ' is not a kind of CIF record"),
        (PLAIN[: PLAIN.index(b"LTDEAN")], "cut short"),
        (gzip.compress(PLAIN)[:-20], "damaged or cut short"),
        (PLAIN + b"\n" * 300_000, "lines from here on are empty"),
        (PLAIN + b"x" * 5_000, "line 10.*far longer than a record"),
        (gzip.compress(PLAIN + (b" " * 80 + b"\n") * 120_000), "expands to more than the limit"),
        (cif(schedule("A00001", *ROUTE, span="270401270407")), "no train runs on 2027-03-01.*2027-04-01 to 2027-04-07"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_a_fault_names_its_place_and_cause(data, words):
    with pytest.raises(InvalidInput, match=words):
        imported(data)


@pytest.mark.parametrize(("limit", "most"), [("MAX_BYTES", 500), ("MAX_KEPT_RECORDS", 3), ("MAX_LOCATIONS", 0)])
def test_limits(monkeypatch, limit, most):
    monkeypatch.setattr(limits, limit, most)
    with pytest.raises(InvalidInput, match="limit"):
        imported(gzip.compress(PLAIN))


def test_a_mangled_file_gives_a_problem_or_a_fault():
    draw, read = random.Random(0), 0
    whole = cif(association("A00001", "A00002", "VV", "CROSS"), LOCAL, schedule("A00002", "CROSS 0815", "ELM 0825"))
    for _ in range(400):
        at, lines = draw.randrange(len(whole)), whole.splitlines(keepends=True)
        lines.insert(draw.randrange(len(lines)), lines.pop(draw.randrange(len(lines))))
        changed = whole[:at] + draw.choice([b"", b"\n", b"9", b" ", b"\xff", b"\0"]) + whole[at + draw.randrange(4) :]
        with suppress(InvalidInput):
            read += bool(imported(draw.choice([changed, b"".join(lines)]))[0].trains)
    assert 0 < read < 400


def test_the_command(railbid, tmp_path):
    (tmp_path / "full.cif.gz").write_bytes(gzip.compress(PLAIN))
    ran = railbid("import", "cif", "full.cif.gz", "--from", MONDAY, "--until", SUNDAY, "--fee", 5, "--location", "AST")
    assert [(train["id"], train["fee"]) for train in json.loads(ran.out)["trains"]] == [("A00001", 5)]
    assert "absent.cif: no such file" in railbid("import", "cif", "absent.cif", "--date", MONDAY, expect=2).err


@needs_reference
@pytest.mark.parametrize(
    ("name", "day", "trains", "calls"),
    [
        ("abbey_line_sunday.cif", "2012-10-21", 30, 210),
        ("train_with_overlays.cif", "2011-05-23", 1, 36),
        ("train_with_overlays.cif", "2011-06-03", 1, 32),
        ("sample-larger.cif", "2020-07-10", 20, 855),
        ("RJTTF293.ZIP", "2019-06-02", 172, 3133),
    ],
)
def test_a_public_file_has_its_known_counts_and_runs_as_published(name, day, trains, calls):
    problem, report = imported((SHARED / "timetables" / name).read_bytes(), day=date.fromisoformat(day))
    assert (len(problem.trains), report.stop_times) == (trains, calls)
    assert request_conflicts(problem) == []
