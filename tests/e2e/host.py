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
        self.port = 0
        self._server = None
        self.start()

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}{SUB_PATH}"

    def start(self):
        host = self

        class FromSubPath(Handler):
            def do_GET(self):
                path = self.path.removeprefix(SUB_PATH)
                if path == self.path or host.refuses(path):
                    self.send_error(404 if path == self.path else 503)
                    return
                host.served.append(path)
                self.directory = str(host.folder)
                self.path = "/index.html" if host.damages(path) else f"/{path}"
                super().do_GET()

        self._server = Server(("127.0.0.1", self.port), FromSubPath)
        self.port = self._server.server_port
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def stop(self):
        if self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None
