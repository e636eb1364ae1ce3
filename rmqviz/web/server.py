"""Starting the app."""

import socket
from pathlib import Path

from rmqviz.errors import InputError

_BESIDE = Path(__file__).parents[2]
# The folder with app.py, pages/ and .streamlit/: in a wheel it is installed beside the package.
APP = _BESIDE / "rmqviz_app" if (_BESIDE / "rmqviz_app" / "app.py").exists() else _BESIDE


def serve(host: str, port: int | None, open_browser: bool) -> None:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port or 0, type=socket.SOCK_STREAM)[0]
        if not 0 <= (port or 0) < 2**16:
            raise OSError(0, "a port is a number from 1 to 65535")
        socket.create_server(address, family=family).close()
    except (OSError, OverflowError, UnicodeError) as error:
        place = f"{host}, port {port}" if port else host
        raise InputError(f"Cannot listen on {place}: {getattr(error, 'strerror', error)}.") from None

    from streamlit.web import cli

    # Naming the browser's address keeps Streamlit from looking up the machine's public one.
    shown = "localhost" if host in ("0.0.0.0", "::") else host
    flags = {"server.address": host, "browser.serverAddress": shown, "server.headless": not open_browser}
    flags |= {"server.port": port} if port else {}
    cli.main(["run", str(APP / "app.py"), *(f"--{name}={value}" for name, value in flags.items())], standalone_mode=False)
