"""The HTTP server of `railbid serve`."""

import gc
import os
import signal
import socket
from types import FrameType

import uvicorn
from fastapi import FastAPI

from app.context import Context
from app.timetabling import RailbidError

GRACE_SECONDS = 10  # for requests under way at shutdown
KEEP_ALIVE_SECONDS = 75  # longer than clients and proxies keep an idle connection, so that they close it and not we


class _Server(uvicorn.Server):
    context: Context
    welcome: str

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        print(self.welcome, flush=True)

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        self.context.stopping.set()
        super().handle_exit(sig, frame)


def listen(host: str, port: int) -> socket.socket:
    """Comes first, so that a port in use is found before anything is changed or a key is made."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise RailbidError(f"cannot listen on {host}, port {port}: {cause}; choose another --host or --port") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def url_of(host: str, listener: socket.socket) -> str:
    reachable = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{reachable}]' if ':' in reachable else reachable}:{listener.getsockname()[1]}"


def run(app: FastAPI, context: Context, listener: socket.socket, welcome: str) -> None:
    """Until SIGINT or SIGTERM."""
    server = _Server(
        uvicorn.Config(
            app,
            log_config=None,
            access_log=False,
            server_header=False,
            ws="none",
            timeout_keep_alive=KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=GRACE_SECONDS,
        )
    )
    server.context, server.welcome = context, welcome
    # uvicorn raises the signal again when it is done. By default that would end us before jobs are handed back.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, server.handle_exit)
    gc.freeze()  # what is loaded by now stays, and the collector need not walk it again and again
    server.run([listener.dup()])
