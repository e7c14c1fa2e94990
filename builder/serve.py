"""A static server for this computer, or for a classroom's network."""

import json
import socket
import sys
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer

from builder.console import BuildError
from builder.node import node

USUAL_PORT = 8000
THIS_COMPUTER, EVERY_NETWORK = "127.0.0.1", "0.0.0.0"


class Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, which often has them wrong.
    extensions_map = {  # noqa: RUF012
        ".html": "text/html; charset=utf-8",
        ".js": "text/javascript",
        ".json": "application/json",
        ".bin": "application/octet-stream",
        ".png": "image/png",
        ".txt": "text/plain; charset=utf-8",
        ".woff2": "font/woff2",
    }
    # A phone that leaves the room must not hold a thread for ever.
    timeout = 120

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def list_directory(self, path: object) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line each."""


class Server(ThreadingHTTPServer):
    # A whole class asks for many pieces at once.
    request_queue_size = 256

    def server_bind(self) -> None:
        # On Windows, reusing an address means sharing a port that another program is serving.
        self.allow_reuse_address = sys.platform != "win32"
        if exclusive := getattr(socket, "SO_EXCLUSIVEADDRUSE", None):
            self.socket.setsockopt(socket.SOL_SOCKET, exclusive, 1)
        # HTTPServer's own would look this computer's name up, which hangs where there is no internet.
        TCPServer.server_bind(self)
        self.server_port = self.socket.getsockname()[1]


def listen(folder: Path, port: int | None, host: str = THIS_COMPUTER) -> Server:
    handler = partial(Handler, directory=str(folder))
    try:
        return Server((host, USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is not None:
            raise BuildError(f"Port {port} cannot be used: {error}", "Choose another with --port.") from None
        return Server((host, 0), handler)


def _own_addresses() -> list[str]:
    """Python's library cannot list them; Node's can."""
    adapters = json.loads(node("--print", "JSON.stringify(os.networkInterfaces())"))
    entries = (entry for adapter in adapters.values() for entry in adapter)
    return [entry["address"] for entry in entries if entry["family"] == "IPv4" and not entry["internal"]]


def forever(folder: Path, port: int | None, classroom: bool = False) -> None:
    with listen(folder, port, EVERY_NETWORK if classroom else THIS_COMPUTER) as server:
        print(f"Open http://{THIS_COMPUTER}:{server.server_port}/ in a browser. Ctrl+C stops the server.")
        if classroom:
            links = " or ".join(f"http://{address}:{server.server_port}/" for address in _own_addresses())
            if links:
                print(f"On the same network, open {links}. Share links from that address, too.")
                print("If a phone cannot reach it, let Python through this computer's firewall.")
            else:
                print("This computer is on no network. Join one, then run this again.")
        sys.stdout.flush()
        server.serve_forever()
