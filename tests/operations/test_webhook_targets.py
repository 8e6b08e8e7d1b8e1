"""The guard as a function: nothing here looks up a name or opens a connection."""

import socket
from ipaddress import ip_address

import pytest

from app.webhooks.targets import RefusedTarget, check_url, checked_addresses

PUBLIC = ["93.184.216.34", "2606:2800:220:1::1"]
PRIVATE = [
    *("127.0.0.1", "127.9.9.9", "10.1.2.3", "172.16.0.1", "192.168.1.1", "100.64.0.1", "::1", "fd00::1"),
    *("::ffff:127.0.0.1", "::ffff:10.0.0.1", "64:ff9b::a00:1", "2002:7f00:1::"),
]
NEVER = [
    "169.254.1.1",
    "fe80::1",
    "::ffff:169.254.1.1",
    "0.0.0.0",
    "::",
    "224.0.0.1",
    "ff0e::1",
    "192.0.0.99",
    "fec0::1",
]


def resolving_to(*answers, allow_private=False):
    url = check_url("https://receiver.test/hook", allow_private=allow_private)
    return checked_addresses(url, allow_private=allow_private, resolve=lambda host: list(answers))


def test_public_addresses_are_returned_in_order():
    assert resolving_to(*PUBLIC, PUBLIC[0]) == [ip_address(text) for text in PUBLIC]


@pytest.mark.parametrize("address", PRIVATE)
def test_one_private_answer_refuses_the_name_unless_allowed(address):
    with pytest.raises(RefusedTarget, match="RAILBID_WEBHOOK_ALLOW_PRIVATE"):
        resolving_to(PUBLIC[0], address)
    assert resolving_to(address, allow_private=True) == [ip_address(address)]


@pytest.mark.parametrize("address", NEVER)
def test_the_setting_does_not_open_link_local_or_reserved_addresses(address):
    with pytest.raises(RefusedTarget, match="reserved"):
        resolving_to(address, allow_private=True)


@pytest.mark.parametrize(
    "host", ["localhost", "LOCALHOST.", "a.localhost", "127.0.0.1:8000", "127.1", "2130706433", "0x7f000001", "[::1]"]
)
def test_every_spelling_of_loopback_is_refused_without_a_lookup(host):
    with pytest.raises(RefusedTarget, match="loopback"):
        check_url(f"http://{host}/", allow_private=False)


@pytest.mark.parametrize(
    "url",
    [
        *("", "receiver.test", "ftp://receiver.test", "http://", "http://a.test:99999", "http://a.test:x"),
        *("http://a b.test", "http://a.test/\r\nx: y", "http://a.test/\ud800", "http://xn--/", "http://me:pw@a.test"),
        pytest.param("http://a.test/" + "x" * 2000, id="long"),
    ],
)
def test_malformed_urls(url):
    with pytest.raises(RefusedTarget, match="must"):
        check_url(url, allow_private=True)


def test_a_name_that_is_not_found():
    def resolve(host):
        raise socket.gaierror

    with pytest.raises(RefusedTarget, match="not found"):
        checked_addresses(check_url("https://a.test", allow_private=False), allow_private=False, resolve=resolve)
