"""Made-up sheets in the styles of several railways."""

import pytest

from app.timetabling import InvalidInput
from tests.support.matrices import imported, paths, sheet_of, turned, workbook

DOWN = "Ashby 06:04, Brook 06:10-06:12, Colby 06:20"
LATER = "Ashby 16:04, Brook 16:10-16:12, Colby 16:20"
TWO = {"101": DOWN, "103": LATER}

SHEETS = {
    "arr and dep in a column": """
        Station,,101,103
        Ashby,dep,6:04,16:04
        Brook,arr,6:10,16:10
        Brook,dep,6:12,16:12
        Colby,arr,6:20,16:20""",
    "German, with km": """
        Fahrplan 2027
        km,Zug,,101,103
        0.0,Ashby,ab,6.04,16.04
        12.5,Brook,an,6.10,16.10
        ,,ab,6.12,16.12
        21.0,Colby,an,6.20,16.20""",
    "dotted, with km that look like times and lost zeros": """
        ,,101,103
        Ashby,0.00,6.04,16.04
        Brook an,12.50,6.1,16.1
        Brook ab,12.50,6.12,16.12
        Colby,21.05,6.2,16.2""",
    "British digits": """
        Train no.,,101,103
        Platform,,1,2
        Ashby,d,0604,1604
        Brook,a,0610,1610
        ,plat,2,3
        ,d,06 12,16 12
        Colby,a,0620,1620""",
    "digits that lost their zeros, under bare train numbers": """
        ,101,103
        Ashby,604,1604
        Brook,610,1610
        Brook,612,1612
        Colby,620,1620""",
    "digits under numbers with an unknown label": """
        Valley line,101,103
        Ashby,0604,1604
        Brook arr,0610,1610
        Brook dep,0612,1612
        Colby,0620,1620""",
    "American letters": """
        Train,101,103
        Lv Ashby,6:04a,4:04p
        Ar Brook,6:10a,4:10p
        Lv Brook,6:12a,4:12p
        Ar Colby,6:20a,4:20p""",
    "American digits": """
        Train Number,,101,103
        Ashby,Dp,604A,404P
        Brook,Ar,610A,410P
        ,Dp,612A,412P
        Colby,Ar,D 620A,L 420P""",
    "a row for AM and PM": """
        ,101,103
        ,AM,PM
        Ashby,6:04,4:04
        Brook,6:10/12,4:10-4:12
        Colby,6:20,4:20""",
    "PM on one time only": """
        ,101,103
        Ashby,6:04 AM,4:04
        Brook,6:10/6:12,4:10/4:12
        Colby,6:20,4:20 p.m.""",
    "French": """
        Numéro de train,101,103
        Ashby,6h04,16h04
        Brook (arrivée),6h10,16h10
        Brook (départ),6h12,16h12
        Colby,6 h 20,16h20""",
    "Polish, where p is the arrival": """
        Nr pociągu,,101,103
        Ashby,o,6:04,16:04
        Brook,p,6:10,16:10
        ,o,6:12,16:12
        Colby,p,6:20,16:20""",
    "Japanese": """
        列車番号,,101,103
        行先,,Colby,Colby
        Ashby,発,604,1604
        Brook,着,610,1610
        〃,発,612,1612
        Colby,着,620,1620""",
    "the name beside the departure": """
        ,,101,103
        Ashby,dep,6:04,16:04
        ,arr,6:10,16:10
        Brook,dep,6:12,16:12
        Colby,arr,6:20,16:20""",
    "a pair of columns for each train": """
        ,101,,103,
        Station,Arr,Dep,Arr,Dep
        Ashby,-,6:04,-,16:04
        Brook,6:10,6:12,16:10,16:12
        Colby,6:20,-,16:20,-""",
    "pairs named in one row": """
        Station,101 arr,101 dep,103 arr,103 dep
        Ashby,,6:04,,16:04
        Brook,6:10,6:12,16:10,16:12
        Colby,6:20,,16:20,""",
    "running up the page": """
        ,,101,103
        Colby,arr,6:20,16:20
        Brook,dep,6:12,16:12
        Brook,arr,6:10,16:10
        Ashby,dep,6:04,16:04""",
    "marks, codes and a serial number": """
        Sr,Code,Station,101,103
        1,ASH,Ashby,6:04*,x 16:04
        2,BRK,Brook,a 6:10 d 6:12,16:10 / 16:12
        3,COL,Colby,6:20¹,16:20 (bus)
        * Bicycles may not be carried""",
    "blocks under each other": """
        Morning
        Station,101
        Ashby,6:04
        Brook,6:10
        Brook,6:12
        Colby,6:20
        Afternoon
        Station,103
        Ashby,16:04
        Brook,16:10
        Brook,16:12
        Colby,16:20""",
    "blocks in digits with bare headings": """
        ,101
        Ashby,0604
        Brook,0610
        Brook,0612
        Colby,0620
        ,103
        Ashby,1604
        Brook,1610
        Brook,1612
        Colby,1620""",
    "blocks side by side": """
        Train,101,,Train,103
        Ashby,6:04,,Ashby,16:04
        Brook,6:10,,Brook,16:10
        Brook,6:12,,Brook,16:12
        Colby,6:20,,Colby,16:20""",
    "names on both sides, and running times": """
        ,Min,101,103,
        Ashby,0:00,6:04,16:04,Ashby
        Brook,0:06,6:10,16:10,Brook
        Brook,0:08,6:12,16:12,Brook
        Colby,0:16,6:20,16:20,Colby
        Journey time,,0:16,0:16""",
    "a last row that is no station": """
        ,101,103
        Ashby,6:04,16:04
        Brook,6:10,16:10
        Brook,6:12,16:12
        Colby,6:20,16:20
        Crew signs on,5:40,15:40""",
    "time cells that lost their format": """
        ,101,103
        Ashby,0.252777778,0.669444444
        Brook,0.256944444,0.673611111
        Brook,0.258333333,0.675
        Colby,0.263888889,0.680555556""",
    "digits with seconds": """
        Train,101,103
        Ashby,60400,160400
        Brook,61000,161000
        Brook,61200,161200
        Colby,62000,162000""",
    "0:00 for no call": """
        ,101,103
        Acre,0:00:00,0:00:00
        Abbey,0:00:00,0:00:00
        Ashby,6:04:00,16:04:00
        Brook (A),6:10:00,16:10:00
        Brook (D),6:12:00,16:12:00
        Colby,6:20:00,16:20:00
        Dean,0:00:00,0:00:00""",
    "a working timetable with four rows to a station": """
        TID,,101,103
        From,,Ashby,Ashby
        Ashby,arr,..,..
        ,plt,1,2
        ,dep,0604,1604
        ,pass,..,..
        Brook,arr,0610,1610
        ,plt,3,3
        ,dep,0612,1612
        ,pass,..,..
        Colby,arr,0620,1620
        ,plt,1,1""",
    "zones, and a title that says how often": """
        Trains run every hour
        Zone,Northbound,101,103
        1,Ashby,6:04 AM,4:04 PM
        1,Arrive at Brook,6:10 AM,4:10 PM
        1,Depart from Brook,6:12 AM,4:12 PM
        2,Colby,6:20 AM,4:20 PM""",
    "capitals for arrival and departure": """
        ,101,103
        Ashby,6:04,16:04
        Brook A,6:10,16:10
        Brook D,6:12,16:12
        Colby,6:20,16:20""",
    "times with a date": """
        Train,101,103
        Ashby,2027-03-01 06:04:00,2027-03-01 16:04:00
        Brook,2027-03-01 06:10:00,2027-03-01 16:10:00
        Brook,2027-03-01 06:12:00,2027-03-01 16:12:00
        Colby,2027-03-01 06:20:00,2027-03-01 16:20:00""",
    "empty rows, and several headings": """
        Valley Railway

        Line,V1,V1
        To,Colby,Colby
        ,101,103

        Ashby,6:04,16:04

        Brook,6:10,16:10

        Brook,6:12,16:12

        Colby,6:20,16:20""",
}


@pytest.mark.parametrize("turn", [False, True], ids=["down", "across"])
@pytest.mark.parametrize("style", SHEETS)
def test_each_style_gives_the_same_trains_either_way_round(style, turn):
    text = sheet_of(SHEETS[style])
    assert paths(imported(turned(text) if turn else text)[0]) == TWO


@pytest.mark.parametrize("separator", [";", "\t"])
def test_the_separator_is_found(separator):
    assert (
        paths(imported(sheet_of(SHEETS["German, with km"]).replace(",", separator).replace(".", ",").encode())[0])
        == TWO
    )


def test_stations_in_the_middle_have_trains_that_read_down_and_up():
    problem, _ = imported("""
        101,103,km,,102,104
        6:04,7:04,0,Ashby,8:20,9:20
        6:10,|,12.5,Brook,8:10,...
        6:20,7:25,21,Colby,8:00,9:00""")
    assert paths(problem) == {
        "101": "Ashby 06:04, Brook 06:10, Colby 06:20",
        "103": "Ashby 07:04, (Brook), Colby 07:25",
        "102": "Colby 08:00, Brook 08:10, Ashby 08:20",
        "104": "Colby 09:00, (Brook), Ashby 09:20",
    }
    assert [station.km for station in problem.network.stations] == [0, 12.5, 21]


def test_each_direction_may_count_its_miles_from_its_own_end():
    problem, _ = imported("""
        Miles,Down,1
        0,Ashby,6:00
        10,Brook,6:10

        Miles,Up,2
        0,Colby,7:00
        5,Brook,7:10
        15,Ashby,7:20""")
    assert {station.id: round(station.km) for station in problem.network.stations} == {
        "Ashby": 0,
        "Brook": 16,
        "Colby": 24,
    }


def test_blocks_with_no_headings_are_told_apart_and_their_trains_named_by_their_start():
    problem, report = imported("""
        Ashby,6:00,7:00
        Brook,6:10,7:10
        Colby,6:20,7:20

        Colby,6:30,7:30
        Brook,6:40,7:40
        Ashby,6:50,7:50""")
    assert list(paths(problem)) == ["Ashby 06:00", "Ashby 07:00", "Colby 06:30", "Colby 07:30"]
    assert report.changed[0].names == ["cell B1", "cell C1", "cell B5", "cell C5"]


def test_a_blank_on_another_branch_is_no_pass():
    problem, _ = imported("""
        ,1,3,5
        Ashby,6:00,7:00,8:00
        Brook,6:10,7:10,
        Spur End,6:15,<,
        Colby,,7:20,8:18""")
    assert paths(problem)["3"] == "Ashby 07:00, Brook 07:10, Colby 07:20"
    assert paths(problem)["5"] == "Ashby 08:00, (Brook), Colby 08:18"


def test_passes_are_read_from_brackets_strokes_and_signs():
    problem, _ = imported("""
        ,1A01,1A03
        Ashby,0600,0700
        Brook,06/08½,(0708)
        Halt,|,レ
        Colby,0620,0720""")
    assert set(paths(problem).values()) == {f"Ashby 0{h}:00, (Brook), (Halt), Colby 0{h}:20" for h in (6, 7)}
    assert problem.trains[0].calls[1].arrival == 6 * 3600 + 8 * 60 + 30


def test_midnight_is_crossed_within_a_train_and_along_the_page():
    problem, report = imported("""
        ,1,3,5,7
        Ashby,0:20,22:50,23:50,0:50
        Brook,0:30,23:00,0:00,1:00
        Colby,0:40,23:10,0:10,1:10""")
    assert [path.split()[-1] for path in paths(problem).values()] == ["00:40", "23:10", "24:10", "25:10"]
    assert report.changed[0].names == ["cell E1"]


def test_a_clock_of_twelve_hours_is_followed_through_the_day():
    starts = ["6:50", "10:50", "11:50", "12:50", "1:50", "6:50", "11:50", "12:50"]
    ends = ["7:10", "11:10", "12:10", "1:10", "2:10", "7:10", "12:10", "1:10"]
    problem, _ = imported(f"Ashby,{','.join(starts)}\nColby,{','.join(ends)}")
    assert [train.calls[-1].arrival // 3600 for train in problem.trains] == [7, 11, 12, 13, 14, 19, 24, 25]


def test_a_long_distance_train_runs_over_several_nights():
    problem, _ = imported("""
        Station,Arr,Dep
        Ashby,,16:00
        Brook,19:00,19:10
        Colby,09:00,09:20
        Dean,23:30,23:40
        Eyre,01:00,""")
    assert paths(problem) == {
        "Ashby 16:00": "Ashby 16:00, Brook 19:00-19:10, Colby 33:00-33:20, Dean 47:30-47:40, Eyre 49:00"
    }


@pytest.mark.parametrize(
    ("columns", "starts"),
    [
        (["6:00 6:20", "then every 30 minutes until|", "7:30 7:50"], "06:00 06:30 07:00 07:30"),
        (["6:00 6:20", "and|hourly", "9:00 9:20"], "06:00 07:00 08:00 09:00"),
        (["6:00 6:20", "alle 20 Min.|bis 7:00"], "06:00 06:20 06:40 07:00"),
        (["6:00 6:20", "6:15 6:35", "same minutes|each hour", "8:00 8:20"], "06:00 06:15 07:00 07:15 08:00"),
        (["5:40 6:00", "xx:10 xx:30", "xx:50 xx:10", "7:30 7:50"], "05:40 05:50 06:10 06:50 07:10 07:30"),
        (
            ["6:00 6:20", "then at these minutes|past each hour", "30 50", "until|", "8:00 8:20"],
            "06:00 06:30 07:30 08:00",
        ),
    ],
)
@pytest.mark.parametrize("turn", [False, True], ids=["down", "across"])
def test_trains_that_repeat_are_written_out(columns, starts, turn):
    cells = [column.split("|" if "|" in column else " ") for column in ["Ashby Colby", *columns]]
    text = "\n".join(",".join(row) for row in zip(*cells, strict=True))
    problem, _ = imported(turned(text) if turn else text)
    assert " ".join(path.split()[1][:5] for path in paths(problem).values()) == starts
    assert {train.calls[1].arrival - train.calls[0].departure for train in problem.trains} == {1200}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (",1,\nAshby,6:00,then hourly\nColby,6:20,", "cell C2: does not say until when"),
        (",1,,3\nAshby,6:00,every 10-12 minutes,9:00\nColby,6:20,,9:20", "cell C2: gives no exact interval"),
        (",Arrow,Comet\nAshby,6:00,6:20\nColby,6:20,6:40", "could run down the side or across the top"),
        ("Zug,Bahnhof,Ankunft\n1,Ashby,6:00\n1,Colby,6:20\n2,Colby,7:00\n2,Ashby,7:20", "a row for each call"),
        (",1,3\nAshby,6:00,\nColby,,7:00", "fewer than two stations: 2 (cell B1 '1'; cell C1 '3')"),
        ("Train,Time,Station\n1,6:00,Ashby\n1,6:10,Brook", "row 1, Time: is not a known column"),
        ("Origin,Dep,Destination,Arr\nAshby,6:00,Colby,6:30\nColby,7:00,Dean,7:30", "cell A1: this is a list"),
        ("name,age\nAnn,31", "nor a matrix of stations and times"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(text, cause):
    with pytest.raises(InvalidInput) as refusal:
        imported(text)
    assert cause in str(refusal.value)


def test_the_way_round_can_be_stated():
    text = ",Arrow,Comet\nAshby,6:00,6:20\nColby,6:20,6:40"
    assert list(paths(imported(text, stations="down")[0])) == ["Arrow", "Comet"]
    assert list(paths(imported(text, stations="across")[0])) == ["Ashby", "Colby"]


def test_times_in_the_wrong_half_of_the_day_are_moved_and_their_cells_named():
    problem, report = imported("""
        ,1,3,5
        Ashby,11:50,24:50,23:50
        Brook,11:55,24:55,12:00
        Colby,24:05,13:05,12:05
        Dean,24:10,13:10,12:10""")
    assert [path.split()[-1] for path in paths(problem).values()] == ["12:10", "13:10", "24:10"]
    assert report.changed[0].names[:4] == ["cell B4", "cell B5", "cell C2", "cell C3"]


def test_a_way_back_in_the_same_column_is_another_train_if_the_times_say_so():
    text = "Ashby,6:00,7:00\nBrook,6:10,7:10\nColby,6:20,7:20\nColby,{0}:25,7:25\nBrook,{0}:35,7:35\nAshby,{0}:45,7:45"
    assert len(imported(text.format(6))[0].trains) == 2
    assert len(imported(text.format(5))[0].trains) == 4


def test_a_pass_sign_says_the_way_where_no_other_train_shows_it():
    problem, _ = imported(",1,3\nAshby,6:00,7:00\nBrook,6:10,|\nColby,,7:20")
    assert paths(problem)["3"] == "Ashby 07:00, (Brook), Colby 07:20"


def test_a_station_may_be_named_like_a_heading():
    problem, _ = imported("Zug,18515,18517\nLuzern,5 05,5 35\nZug,5 30,6 00\nBaar,5 36,6 06")
    assert paths(problem)["18515"] == "Luzern 05:05, Zug 05:30, Baar 05:36"


def test_with_numbers_on_both_sides_the_closer_times_are_a_trains():
    problem, report = imported("trip_id,1001,1002,1003\nt1,6:00,6:05,6:12\nt2,6:30,6:35,6:42")
    assert list(paths(problem)) == ["t1", "t2"] and "stations run across" in report.changed[0].reason


def test_a_train_number_among_the_times_is_no_time():
    problem, _ = imported(",12901,3\nAshby,1:00,13:00\nBrook,12931,13.30\nColby,1:40,13:40")
    assert paths(problem) == {
        "12901": "Ashby 01:00, (Brook), Colby 01:40",
        "3": "Ashby 13:00, Brook 13:30, Colby 13:40",
    }


def test_a_train_runs_on_over_sheets_and_one_listed_twice_is_read_once():
    north = [["", 1], ["Ashby", "6:00"], ["Brook", "6:10"]]
    problem, report = imported(
        workbook(North=north, South=[["", 1], ["Brook", "6:12"], ["Colby", "6:20"]], Again=north)
    )
    assert paths(problem) == {"1": "Ashby 06:00, Brook 06:10-06:12, Colby 06:20"}
    assert report.left_out[0].names == ["sheet Again, cell B1"]


def test_merged_headings_and_headings_of_several_lines():
    rows = [
        ["Valley line"],
        ["Station", "COL 101\n6 cars", None, "COL\n103\n8 cars"],
        [None, "arr", "dep", "arr", "dep"],
        ["Ashby", None, 6.04, None, 16.04],
        ["Brook", 6.1, 6.12, 16.1, 16.12],
        ["Colby", 6.2, None, 16.2],
    ]
    assert paths(imported(workbook(merged=["A1:E1", "A2:A3", "B2:C2", "D2:E2"], Line=rows))[0]) == TWO
