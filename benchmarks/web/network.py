"""A host on this computer that gzips as real ones do, counts what it sends, and can be slow."""

import gzip
import mimetypes
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache

from builder.serve import Handler, Server

_CHUNK = 16_384
_COMPRESSIBLE = (".html", ".js", ".mjs", ".wasm", ".json", ".py")


@cache
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, 6)


@dataclass
class Line:
    """One connection's worth of bandwidth, shared by all requests. `sent` is bytes by path."""

    bits_a_second: float | None
    url: str = ""
    sent: dict[str, int] = field(default_factory=dict)
    _free_at: float = 0.0
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def carry(self, path: str, size: int) -> None:
        with self._lock:
            self.sent[path] = self.sent.get(path, 0) + size
            if self.bits_a_second:
                self._free_at = max(self._free_at, time.monotonic()) + 8 * size / self.bits_a_second
            wait = self._free_at - time.monotonic()
        time.sleep(max(0, wait))


@contextmanager
def hosted(files: Mapping[str, bytes], bits_a_second: float | None = None) -> Iterator[Line]:
    line = Line(bits_a_second)
    bodies = {
        path: _gzipped(content) if path.endswith(_COMPRESSIBLE) else content
        for path, content in files.items()
    }

    class FromMemory(Handler):
        def do_GET(self) -> None:
            path = self.path.removeprefix("/") or "index.html"
            if path not in bodies:
                self.send_error(404)
                return
            body, suffix = bodies[path], f".{path.rpartition('.')[2]}"
            known = {
                **mimetypes.types_map,
                **self.extensions_map,
                ".mjs": "text/javascript",
                ".wasm": "application/wasm",
            }
            self.send_response(200)
            self.send_header("Content-Type", known.get(suffix, "application/octet-stream"))
            self.send_header("Content-Length", str(len(body)))
            if path.endswith(_COMPRESSIBLE):
                self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            for start in range(0, len(body), _CHUNK):
                chunk = body[start : start + _CHUNK]
                line.carry(path, len(chunk))
                self.wfile.write(chunk)

    with Server(("127.0.0.1", 0), FromMemory) as server:
        line.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield line
        finally:
            server.shutdown()
