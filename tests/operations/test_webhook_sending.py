"""Every message here goes to a receiver that the test starts, and names resolve through a stand-in."""

import shutil
import ssl
import subprocess
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest
from standardwebhooks import Webhook, WebhookVerificationError

from app.webhooks import sending
from app.webhooks.sending import Attempt, signed_headers
from tests.support.receiver import Receiver

OLD, NEW, OTHER = (f"whsec_{letter * 32}" for letter in "ABC")
BODY = '{"type":"round.opened","data":{"name":"Zürich"}}'


@pytest.fixture
def receiver():
    with Receiver() as receiver:
        yield receiver


def send(url, allow_private=True, resolve=lambda host: ["127.0.0.1"], **options):
    headers = signed_headers("msg_1", BODY, [NEW, OLD])
    return sending.send(url, headers, BODY, allow_private=allow_private, resolve=resolve, **options)


def test_the_reference_library_accepts_each_signature(receiver):
    assert send(receiver.url) == Attempt(None, 204)
    (message,) = receiver.messages
    for secret in (OLD, NEW):
        assert Webhook(secret).verify(message.body, message.headers)["data"] == {"name": "Zürich"}
    with pytest.raises(WebhookVerificationError):
        Webhook(OTHER).verify(message.body, message.headers)


def test_the_name_is_looked_up_once_and_the_checked_address_is_used(receiver):
    lookups = []
    host = f"receiver.test:{receiver.server_port}"
    attempt = send(f"http://{host}/hook?a=1", resolve=lambda name: lookups.append(name) or ["127.0.0.1"])
    assert (attempt.error, lookups) == (None, ["receiver.test"])
    assert (receiver.messages[0].path, receiver.messages[0].headers["host"]) == ("/hook?a=1", host)


def test_a_name_that_turns_out_private_gets_nothing(receiver):
    assert "private" in send(f"http://receiver.test:{receiver.server_port}", allow_private=False).error
    assert receiver.messages == []


def test_a_redirect_is_a_failure(receiver):
    receiver.replies.append((307, {"location": f"{receiver.url}/elsewhere"}))
    assert send(receiver.url).error == "the receiver answered 307; redirects are not followed"
    assert len(receiver.messages) == 1


def test_a_proxy_in_the_environment_is_not_used(receiver, monkeypatch):
    with Receiver() as proxy:
        monkeypatch.setenv("http_proxy", proxy.url)
        monkeypatch.setenv("no_proxy", "")
        send(receiver.url)
    assert (len(receiver.messages), proxy.messages) == (1, [])


def test_retry_after_in_seconds_or_as_a_date(receiver):
    in_an_hour = format_datetime(datetime.now(UTC) + timedelta(hours=1), usegmt=True)
    receiver.replies += [(429, {"retry-after": text}) for text in ("120", in_an_hour, "soon")]
    assert [send(receiver.url).retry_after_seconds for _ in range(3)] == [120, pytest.approx(3600, abs=120), 0]


def test_a_silent_receiver_times_out(receiver):
    assert send(f"{receiver.url}/silent", timeout_seconds=0.2).error == "the receiver did not answer in time"


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl is not installed")
def test_the_certificate_must_be_for_the_name_not_the_address(tmp_path, monkeypatch):
    request = "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=receiver.test"
    command = ["openssl", *request.split(), "-addext", "subjectAltName=DNS:receiver.test"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "cert.pem", tmp_path / "key.pem")
    trusting = ssl.create_default_context(cafile=tmp_path / "cert.pem")
    monkeypatch.setattr(sending, "_trusted_authorities", lambda: trusting)
    with Receiver(tls) as receiver:
        assert send(f"https://receiver.test:{receiver.server_port}").error is None
        assert "certificate" in send(f"https://other.test:{receiver.server_port}").error
    assert len(receiver.messages) == 1
