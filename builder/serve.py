"""A static server for this computer only."""

from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from builder.console import BuildError

USUAL_PORT = 8000


class Handler(SimpleHTTPRequestHandler):
    # Windows takes these from its registry, which often has them wrong.
    extensions_map = {  # noqa: RUF012
        ".html": "text/html; charset=utf-8",
        ".js": "text/javascript",
        ".webmanifest": "application/manifest+json",
        ".woff2": "font/woff2",
    }

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line each."""


class Server(ThreadingHTTPServer):
    # The page asks for many pieces at once.
    request_queue_size = 64


def _listen(folder: Path, port: int | None) -> Server:
    handler = partial(Handler, directory=str(folder))
    try:
        return Server(("127.0.0.1", USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is not None:
            raise BuildError(f"Port {port} cannot be used: {error}", "Choose another with --port.") from None
        return Server(("127.0.0.1", 0), handler)


def forever(folder: Path, port: int | None) -> None:
    with _listen(folder, port) as server:
        print(
            f"Open http://127.0.0.1:{server.server_port}/ in a browser. Ctrl+C stops the server.", flush=True
        )
        server.serve_forever()
