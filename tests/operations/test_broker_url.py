import subprocess

import pytest

from app.jobs.broker import check_broker, is_reachable
from app.timetabling import InvalidInput
from tests.support.servers import HOST, Redis, free_port, running


class RedisWithTls(Redis):
    """Its certificate is its own, and names the address but not `localhost`."""

    def command(self):
        self.tls_port, self.certificate = free_port(), self.folder / "tls.crt"
        make = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout tls.key -out tls.crt"
        names = ["-subj", "/CN=broker", "-addext", f"subjectAltName=IP:{HOST}"]
        subprocess.run([*make.split(), *names], cwd=self.folder, check=True, capture_output=True)
        tls = f"--tls-port {self.tls_port} --tls-cert-file tls.crt --tls-key-file tls.key --tls-auth-clients no"
        return [*super().command(), *tls.split()]


@pytest.fixture(scope="module")
def broker():
    yield from running(RedisWithTls)


def test_tls_is_verified_unless_the_url_says_otherwise(broker):
    url, trusting = f"rediss://{HOST}:{broker.tls_port}/0", f"?ssl_ca_certs={broker.certificate}"
    assert not is_reachable(url)
    assert not is_reachable(f"{url}?ssl_check_hostname=false")
    assert is_reachable(url + trusting)
    assert not is_reachable(url.replace(HOST, "localhost") + trusting)
    assert is_reachable(f"{url}?ssl_cert_reqs=CERT_NONE")


@pytest.mark.parametrize(
    ("ending", "cause"),
    [
        ("/0?ssl_cert_reqs=yes", "required, optional or none"),
        ("/0?ssl_ca_certs=absent.pem", "names no file"),
        ("/0?ssl_verify=1", "option"),
        ("/0?port=1", "option"),
        ("/0?heartbeat=soon", "option"),
        ("/first", "database's number"),
        ("x/0", "bad host or port"),
    ],
)
def test_a_url_that_can_never_work_is_refused_without_its_password(broker, ending, cause):
    with pytest.raises(InvalidInput, match=f"RAILBID_BROKER_URL.*{cause}") as refusal:
        check_broker(f"redis://:hunter2@{HOST}:{broker.port}{ending}")
    assert "hunter2" not in str(refusal.value)


def test_a_broker_that_is_away_stops_no_start(caplog):
    with Redis() as gone:
        pass
    check_broker(gone.url)
    assert "broker unreachable" in caplog.text
