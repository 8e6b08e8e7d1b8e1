"""Made-up sheets whose plainest reading is wrong."""

import pytest

from app.timetabling import InvalidInput
from tests.support.matrices import imported, paths, sheet_of, turned

READ = {
    "a row of origins, and km that look like times": (
        """km,Zug,,RE 4101,RB 5203,RE 4103
        ,von,,Farley,,Gorton
        0,Ashby,ab,6.02,6.20,7.02
        12.4,Brook,,|,6.31,|
        20.1,Colby,,|,6.38,|
        33.0,Dean,an,6.28,6.50,7.28""",
        {
            "RE 4101": "Ashby 06:02, (Brook), (Colby), Dean 06:28",
            "RB 5203": "Ashby 06:20, Brook 06:31, Colby 06:38, Dean 06:50",
            "RE 4103": "Ashby 07:02, (Brook), (Colby), Dean 07:28",
        },
    ),
    "a last run of over twelve hours": (
        "Train,1,3\nAshby,09:55,10:55\nBrook,17:22,18:22\nColby,21:30,22:30\nDean,09:57,10:57",
        {
            "1": "Ashby 09:55, Brook 17:22, Colby 21:30, Dean 33:57",
            "3": "Ashby 10:55, Brook 18:22, Colby 22:30, Dean 34:57",
        },
    ),
    "days of the journey": (
        "Train,1\nAshby,09:55 Day 1\nBrook,17:22 Day 1\nColby,19:30 (day 2)",
        {"1": "Ashby 09:55, Brook 17:22, Colby 43:30"},
    ),
    "noon, midnight and whole hours": (
        "Train,1,3,5\nAshby,7h,11:50,23:50\nBrook,7h10,noon,Midnight\nColby,8 h,12:10,0:10",
        {
            "1": "Ashby 07:00, Brook 07:10, Colby 08:00",
            "3": "Ashby 11:50, Brook 12:00, Colby 12:10",
            "5": "Ashby 23:50, Brook 24:00, Colby 24:10",
        },
    ),
    "signs of a working timetable inside the times": (
        "TID,2A01,5B03\nAshby,06 00,06†20\nBrook,06 10,06*30\nColby,06 20,06†41",
        {"2A01": "Ashby 06:00, Brook 06:10, Colby 06:20", "5B03": "Ashby 06:20, Brook 06:30, Colby 06:41"},
    ),
    "a bus and a cancelled train": (
        "Train,101,Bus 7,105\nStatus,,,Cancelled\nAshby,6:00,6:30,7:00\nBrook,6:10,6:50,7:10",
        {"101": "Ashby 06:00, Brook 06:10"},
    ),
    "one train, with the length of its stops": (
        "Station,Arrival,Departure,Halt\nAshby,,16:55,\nBrook,21:30,21:40,10:00\nColby,22:40,22:50,10:00\nDean,23:35",
        {"Ashby 16:55": "Ashby 16:55, Brook 21:30-21:40, Colby 22:40-22:50, Dean 23:35"},
    ),
    "one train, in Chinese": (
        "站次,站名,到达时间,开车时间\n1,东村,----,09:00\n2,中村,10:22,10:24\n3,南村,11:02,11:04\n4,西村,12:24,----",
        {"东村 09:00": "东村 09:00, 中村 10:22-10:24, 南村 11:02-11:04, 西村 12:24"},
    ),
}


@pytest.mark.parametrize("way", [str, turned])
@pytest.mark.parametrize("name", READ)
def test_it_is_read_as_meant(name, way):
    text, meant = READ[name]
    assert paths(imported(way(sheet_of(text)))[0]) == meant


@pytest.mark.parametrize("mark", ":. ")
def test_hours_that_are_written_only_once_are_refused(mark):
    text = "Train,101,103,105\nAshby,6:04,7:04,8:54\nBrook,12,12,9:02\nColby,21,21,11\nDean,6:35,7:35,9:25"
    with pytest.raises(InvalidInput, match=r"cell B3: .* minutes without their hour"):
        imported(text.replace(":", mark))


def test_departures_from_one_station_are_no_train():
    with pytest.raises(InvalidInput, match="nor a matrix"):
        imported("Station,min,1,3,5\nAshby,0,6:00,6:30,7:00\nBrook,8\nColby,15")


def test_fees_are_no_stations():
    with pytest.raises(InvalidInput):
        imported(",km,101,103,105\nFee,,1200.5,900,1500\n,0,6:04,13:04,15:50\n,12,6:10,13:10,15:58")


def test_stations_with_no_time_at_either_end_are_reported():
    _, report = imported("Valley line\n,1,3\nAshby\nBrook,6:00,7:00\nColby,6:10,7:10\nDean\n\nSee the notices")
    assert [finding.names for finding in report.left_out] == [["cell A3 'Ashby'", "cell A6 'Dean'"]]
