"""What the child of a sample job does, so that the runner can be tested without a solver."""

import os
import signal
import stat
import time

from app.timetabling import InvalidInput, Progress


def behave(given, progress):
    print("noise on standard output")
    progress(Progress("solving", 0.1, os.getpid(), 1e9))
    match given["do"]:
        case "hang":
            time.sleep(600)
        case "refuse":
            raise InvalidInput("no such train")
        case "raise":
            raise KeyError("track")
        case "die":
            os.kill(os.getpid(), signal.SIGKILL)
        case "look at input":
            return stat.S_ISFIFO(os.fstat(0).st_mode)
        case "hoard":
            return len(bytearray(2 << 30))
    return {"secrets": [name for name in os.environ if name.startswith("RAILBID_")], **given}
