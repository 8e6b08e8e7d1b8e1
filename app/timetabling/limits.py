"""The largest input that is accepted. Each limit sits above what a national timetable needs."""

MAX_NAME_LENGTH = 200
MAX_STATIONS = 20_000
MAX_SECTIONS = 40_000
MAX_SECTION_TRACKS = 16
MAX_STATION_TRACKS = 1_000
MAX_PAIR_HEADWAYS = 400
MAX_CLOSURES = 20_000
MAX_TRAINS = 50_000
MAX_CALLS_PER_TRAIN = 1_000
MAX_CALLS = 1_000_000
MAX_HOURS = 999
MAX_MONEY = 1_000_000_000
MAX_KM = 100_000
MAX_PASSENGERS = 100_000
MAX_HEADWAY_MINUTES = 240
MAX_BUFFER_MINUTES = 60
MAX_ALLOWANCE_MINUTES = 60  # to brake, or to start
MAX_STANDING_MINUTES = 720
MAX_SERVICES = 400  # with allowances of their own
MAX_SPEED_KMH = 1_000
MAX_LENGTH_M = 100_000
MAX_FLEXIBILITY_MINUTES = 720
MAX_TURNAROUND_MINUTES = 7 * 24 * 60
MAX_TIME_LIMIT_SECONDS = 24 * 3600
MAX_SEED = 2**53 - 1  # the largest integer that every JSON reader keeps exact
MAX_THREADS = 64
MAX_FAULTS = 1_000
MAX_CONNECTIONS_PER_CALL = 50
MAX_CONNECTIONS = 200_000
MAX_DIRECTIONS = 5_000
MAX_REASON_LENGTH = 1_000
MAX_PERIOD_DAYS = 400
MAX_LISTED_DATES = 2_000
FIRST_YEAR, LAST_YEAR = 1900, 2999

# All fees, each times its days. Up to here a JSON number is exact to the cent. One day's trains cannot pass it.
MAX_TOTAL_FEES = MAX_TRAINS * MAX_MONEY
MAX_PERIOD_FEES_PER_BID = MAX_TOTAL_FEES // 50

# Finding one train's path costs its events times the steps by which it may move. These cap that product.
MAX_PATH_CHOICES_PER_TRAIN = 4_000_000
MAX_PATH_CHOICES = 500_000_000

# Splitting trains into variants costs about their runs over sections times the closures of different hours in reach.
MAX_SPLIT_STEPS = 20_000_000
