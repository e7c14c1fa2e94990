"""A host on this computer that gzips as real ones do, counts what it sends, and can be slow."""

import gzip
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache

from builder.serve import Handler, Server

_FOLDER = "/qitaa/"
_CHUNK = 16_384
_COMPRESSIBLE = (".html", ".js", ".json")


@cache
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, 6)


@dataclass
class Line:
    """One connection's worth of bandwidth, shared by all requests."""

    origin: str = ""
    _bits_a_second: float | None = None
    _sent: list[tuple[float, int]] = field(default_factory=list)
    _free_at: float = 0.0
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def url(self) -> str:
        return self.origin + _FOLDER

    @property
    def blank_url(self) -> str:
        """An empty page of the same host, which the site's service worker does not see."""
        return f"{self.origin}/blank.html"

    def reset(self, bits_a_second: float | None) -> None:
        self._bits_a_second, self._sent, self._free_at = bits_a_second, [], 0.0

    def carry(self, size: int) -> None:
        with self._lock:
            if self._bits_a_second:
                self._free_at = max(self._free_at, time.monotonic()) + 8 * size / self._bits_a_second
            wait = self._free_at - time.monotonic()
        time.sleep(max(0, wait))
        self._sent.append((time.time(), size))

    def sent_by(self, moment: float) -> int:
        """All bytes up to this time of day, in seconds, whatever they were for."""
        return sum(size for when, size in list(self._sent) if when <= moment)


@contextmanager
def hosted(files: Mapping[str, bytes]) -> Iterator[Line]:
    line = Line()
    bodies = {
        path: _gzipped(content) if path.endswith(_COMPRESSIBLE) else content
        for path, content in {**files, "/blank.html": b"<p>"}.items()
    }

    class FromMemory(Handler):
        def do_GET(self) -> None:
            path = self.path.removeprefix(_FOLDER) or "index.html"
            if path not in bodies:
                self.send_error(404)
                return
            body, suffix = bodies[path], f".{path.rpartition('.')[2]}"
            self.send_response(200)
            self.send_header("Content-Type", self.extensions_map.get(suffix, "application/octet-stream"))
            self.send_header("Content-Length", str(len(body)))
            if path.endswith(_COMPRESSIBLE):
                self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            for start in range(0, len(body), _CHUNK):
                chunk = body[start : start + _CHUNK]
                line.carry(len(chunk))
                self.wfile.write(chunk)

    with Server(("127.0.0.1", 0), FromMemory) as server:
        line.origin = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield line
        finally:
            server.shutdown()
