"""`--serve`, for this computer and for a classroom."""

import json
import mimetypes
import threading
from http.client import HTTPConnection
from unittest.mock import MagicMock

import pytest

from builder import serve
from builder.console import BuildError


def test_a_script_is_served_as_one_whatever_the_system_believes_and_folders_are_not_listed(
    tmp_path, monkeypatch
):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, ".js", "text/plain")
    (tmp_path / "app.js").write_text("")

    def get(path):
        connection = HTTPConnection("127.0.0.1", server.server_port)
        connection.request("GET", path)
        with connection.getresponse() as response:
            return response.status, response.getheader("Content-Type")

    with serve.listen(tmp_path, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        script, folder = get("/app.js"), get("/")
        server.shutdown()
    assert (script, folder[0]) == ((200, "text/javascript"), 404)


def test_a_busy_port_is_never_shared(tmp_path, monkeypatch):
    with serve.listen(tmp_path, 0) as first:
        with pytest.raises(BuildError, match="cannot be used"):
            serve.listen(tmp_path, first.server_port)
        monkeypatch.setattr(serve, "USUAL_PORT", first.server_port)
        monkeypatch.setattr(serve.sys, "platform", "win32")
        with serve.listen(tmp_path, None) as second:
            assert second.server_port != first.server_port
            assert not second.socket.getsockopt(serve.socket.SOL_SOCKET, serve.socket.SO_REUSEADDR)


@pytest.mark.parametrize(("classroom", "host"), [(False, "127.0.0.1"), (True, "0.0.0.0")])
def test_only_a_classroom_is_open_to_the_network_and_is_told_its_address(
    monkeypatch, capsys, classroom, host
):
    server = MagicMock()
    server.return_value.__enter__.return_value.server_port = 8000
    adapters = {
        "lo": [{"address": "127.0.0.1", "family": "IPv4", "internal": True}],
        "wifi": [{"address": "192.0.2.7", "family": "IPv4", "internal": False}],
    }
    monkeypatch.setattr(serve, "Server", server)
    monkeypatch.setattr(serve, "node", lambda *_: json.dumps(adapters))
    serve.forever("dist", None, classroom)
    assert server.call_args.args[0] == (host, 8000)
    assert ("open http://192.0.2.7:8000/." in capsys.readouterr().out) == classroom
