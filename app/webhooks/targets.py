"""Which addresses a webhook may be sent to. Any operator can name a URL, so none is trusted."""

import socket
from collections.abc import Callable
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

import httpx

Address = IPv4Address | IPv6Address
Resolver = Callable[[str], list[str]]

MAX_URL_LENGTH = 2_000
_PRIVATE = [
    ip_network(block)
    for block in ("127.0.0.0/8", "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "100.64.0.0/10", "::1", "fc00::/7")
]
_NAT64 = ip_network("64:ff9b::/96")
# Older Pythons call part of this block global.
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")


class RefusedTarget(ValueError):
    """The message is fit to show to the webhook's owner."""


def system_resolver(host: str) -> list[str]:
    return [str(entry[4][0]) for entry in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


def check_url(text: str, *, allow_private: bool) -> httpx.URL:
    """Refuse what can be refused without looking a name up."""
    if len(text) > MAX_URL_LENGTH:
        raise RefusedTarget(f"must be at most {MAX_URL_LENGTH:,} characters long")
    try:
        if not text.isprintable() or " " in text:
            raise ValueError
        url = httpx.URL(text)
        host = url.raw_host.decode("ascii").rstrip(".")
        if url.scheme not in ("http", "https") or not url.host or not 0 < (url.port or 1) < 65536:
            raise ValueError
    except (httpx.InvalidURL, ValueError):
        raise RefusedTarget("must be an http:// or https:// address with a host") from None
    if url.userinfo:
        raise RefusedTarget("must not hold a user name or password: the signature proves who sent a message")
    if (address := _literal_address(host)) is not None:
        _check_address(address, allow_private)
    return url


def checked_addresses(url: httpx.URL, *, allow_private: bool, resolve: Resolver = system_resolver) -> list[Address]:
    """Look the host up once. The sender connects to these, so a second, different answer cannot be slipped in."""
    host = url.raw_host.decode("ascii")
    try:
        addresses = [ip_address(text) for text in dict.fromkeys(resolve(host))]
    except (OSError, UnicodeError):
        addresses = []
    if not addresses:
        raise RefusedTarget("the host's name was not found")
    for address in addresses:
        _check_address(address, allow_private)
    return addresses


def _literal_address(host: str) -> Address | None:
    if host == "localhost" or host.endswith(".localhost"):
        return IPv4Address("127.0.0.1")
    with suppress(ValueError):
        return ip_address(host)
    with suppress(OSError):
        return IPv4Address(socket.inet_aton(host))  # the old spellings: 127.1, 0x7f000001
    return None


def _check_address(address: Address, allow_private: bool) -> None:
    if isinstance(address, IPv6Address):  # it may only wrap an IPv4 address
        translated = IPv4Address(int(address) & 0xFFFFFFFF) if address in _NAT64 else None
        address = address.ipv4_mapped or address.sixtofour or translated or address
    if any(address in block for block in _PRIVATE):
        if not allow_private:
            raise RefusedTarget("is a private or loopback address, which needs RAILBID_WEBHOOK_ALLOW_PRIVATE")
    elif (
        not address.is_global
        or address.is_multicast
        or address.is_reserved
        or address in _PROTOCOL_ASSIGNMENTS
        or (isinstance(address, IPv6Address) and address.is_site_local)
    ):
        raise RefusedTarget("is a link-local, multicast or reserved address")
