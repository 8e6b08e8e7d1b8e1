"""Logs on standard error, as JSON lines or as text for people. They hold no key and nothing of a bid."""

import json
import logging
import re
import sys
import traceback
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any

from sqlalchemy.exc import OperationalError

from app.settings import Settings

_STANDARD_FIELDS = {*logging.makeLogRecord({}).__dict__, "message", "asctime", "color_message", "data"}
_FOR_MACHINES = ("time", "logger", "process", "request_id")
_SECRETS = r"(?<=Bearer )[^\s\"]+|\b(?:rb|whsec)_[\w+/=-]{16,}"
_URL_PASSWORD = re.compile(r"(://[^/:@\s]*:)[^@\s]+@")
# httpx logs each URL, and a webhook's may hold a token. The others narrate routine work.
_QUIET_LOGGERS = ("httpx", "httpcore", "celery", "kombu", "alembic", "numba", "sqlalchemy", "python_multipart")


class JsonFormatter(logging.Formatter):
    def __init__(self, secrets: Iterable[str] = ()) -> None:
        super().__init__()
        self._secrets = re.compile("|".join([*map(re.escape, secrets), _SECRETS]))

    def format(self, record: logging.LogRecord) -> str:
        return json.dumps(self.fields(record))

    def fields(self, record: logging.LogRecord) -> dict[str, Any]:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": record.getMessage().strip(),
            **{name: value for name, value in record.__dict__.items() if name not in _STANDARD_FIELDS},
        }
        if record.exc_info and record.exc_info[1]:
            line["error"] = _describe(record.exc_info[1])
        return self._scrubbed(line)

    def _scrubbed(self, value: Any) -> Any:
        if isinstance(value, dict):
            return {str(name): self._scrubbed(part) for name, part in value.items()}
        if isinstance(value, list | tuple):
            return [self._scrubbed(part) for part in value]
        if isinstance(value, int | float | None):
            return value
        return self._secrets.sub("[hidden]", _URL_PASSWORD.sub(r"\1[hidden]@", str(value)))


class TextFormatter(JsonFormatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = {name: value for name, value in self.fields(record).items() if name not in _FOR_MACHINES}
        level, message, error = fields.pop("level"), fields.pop("message"), fields.pop("error", None)
        if message == "request":
            message = "{method} {path} {status} in {milliseconds:.0f} ms".format(**fields)
        elif details := ", ".join(f"{name} {value}" for name, value in fields.items() if value is not None):
            message += f" ({details})"
        lines = [f"{datetime.fromtimestamp(record.created):%H:%M:%S} {level:<7} {message}"]
        if error:
            lines += [*error["stack"], f"{error['type']} {error.get('cause', '')}".strip()]
        # A path is the sender's text, and must not pass for a line of ours or for a terminal's control code.
        return "\n    ".join("".join(c if c.isprintable() else ascii(c)[1:-1] for c in line) for line in lines)


def _describe(error: BaseException) -> dict[str, Any]:
    """An exception's own text often quotes the data it failed on, so only that of an outage is kept."""
    frames = traceback.extract_tb(error.__traceback__)
    described = {"type": type(error).__name__, "stack": [f"{at.filename}:{at.lineno} {at.name}" for at in frames]}
    if isinstance(error, OperationalError | OSError):
        described["cause"] = str(getattr(error, "orig", error)).partition("\n")[0]
    return described


def configure_logging(settings: Settings) -> None:
    handler = logging.StreamHandler(sys.stderr)
    keys = [key.get_secret_value() for key in (settings.manager_key, settings.metrics_key) if key]
    for_people = settings.log_format.lower() == "text" if settings.log_format else sys.stderr.isatty()
    handler.setFormatter(TextFormatter(keys) if for_people else JsonFormatter(keys))
    logging.basicConfig(handlers=[handler], level=settings.log_level.upper(), force=True)
    logging.captureWarnings(True)
    for name in (*_QUIET_LOGGERS, "uvicorn") if for_people else _QUIET_LOGGERS:
        logging.getLogger(name).setLevel(logging.WARNING)
