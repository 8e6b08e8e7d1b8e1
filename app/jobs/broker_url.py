"""RAILBID_BROKER_URL, checked. No message repeats any of it, as a mistyped password can land in any part."""

import re
from pathlib import Path
from urllib.parse import parse_qsl, urlencode, urlsplit

from app.timetabling import Fault, InvalidInput

_TLS_FILES = ("ssl_ca_certs", "ssl_certfile", "ssl_keyfile")


def bad_url(cause: str) -> InvalidInput:
    return InvalidInput(Fault(cause, field="RAILBID_BROKER_URL"))


def checked_url(url: str) -> str:
    """With TLS, the server's certificate and name are verified unless the URL says otherwise; kombu would not."""
    try:
        parts = urlsplit(url)
        _ = parts.port
    except ValueError:
        raise bad_url("has a bad host or port; in a password, write / ? and # as %2F %3F and %23") from None
    if parts.scheme != "redis+socket" and not re.fullmatch(r"/?[0-9]*", parts.path):
        raise bad_url("must have the database's number after the port, as in redis://HOST:6379/0")
    options = dict(parse_qsl(parts.query))
    if parts.scheme != "rediss" and not any(name.startswith("ssl_") for name in options):
        return url
    for name in _TLS_FILES:
        if name in options and not Path(options[name]).is_file():
            raise bad_url(f"its {name} names no file")
    demand = options.get("ssl_cert_reqs", "required").lower().removeprefix("cert_")
    if demand not in ("required", "optional", "none"):
        raise bad_url("its ssl_cert_reqs must be required, optional or none")
    defaults = {} if demand == "none" else {"ssl_check_hostname": "true"}
    return parts._replace(query=urlencode({**defaults, **options, "ssl_cert_reqs": demand})).geturl()
