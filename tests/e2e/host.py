"""A static host on this computer that serves a folder from a sub-path, and can be stopped or made to fail."""

import threading
from pathlib import Path

from builder.serve import Handler, Server

SUB_PATH = "/courses/concrete/"


class Host:
    def __init__(self, folder: Path):
        self.folder = folder
        self.served: list[str] = []
        self.refuses = lambda path: False
        self.damages = lambda path: False
        self.lacks = lambda path: False
        self.stalls = lambda path: False
        self._stopping = threading.Event()
        self.port = 0
        self._server = None
        self.start()

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}{SUB_PATH}"

    def start(self):
        host = self
        self._stopping.clear()

        class FromSubPath(Handler):
            def do_GET(self):
                path = self.path.removeprefix(SUB_PATH)
                if path == self.path or host.refuses(path):
                    self.send_error(404 if path == self.path else 503)
                    return
                if host.lacks(path):
                    self.send_error(404)
                    return
                if host.stalls(path):
                    self.stall()
                    return
                host.served.append(path)
                self.directory = str(host.folder)
                self.path = "/index.html" if host.damages(path) else f"/{path}"
                super().do_GET()

            def stall(self):
                """Begins a reply, and never ends it."""
                self.send_response(200)
                self.send_header("Content-Type", "text/javascript")
                self.send_header("Content-Length", "1000")
                self.end_headers()
                self.wfile.write(b" ")
                host._stopping.wait(120)

        self._server = Server(("127.0.0.1", self.port), FromSubPath)
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self):
        self._stopping.set()
        if self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None
