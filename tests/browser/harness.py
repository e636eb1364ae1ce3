"""Real servers and a real Chromium, for the browser tests and the benchmarks."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

Process = subprocess.Popen[bytes]

RMQVIZ = [sys.executable, "-m", "rmqviz", "--no-browser", "--port"]
PUBLIC_NAME = "class.localhost"  # a browser takes it for this machine, and Streamlit for another
_SITE = Path(__file__).parents[2] / "hosting" / "nginx.conf"
_NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "msedge",
)
_PLACES = (
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
)
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def find_chromium() -> str | None:
    return next(filter(None, map(shutil.which, (os.environ.get("CHROMIUM", ""), *_NAMES, *_PLACES))), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=find_chromium(), args=_QUIET)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def _wait_for(url: str, process: Process) -> None:
    for _ in range(1200):
        try:
            return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{url}/_stcore/health").close()
        except OSError:
            if process.poll() is not None:
                break
            time.sleep(0.05)
    raise RuntimeError("The server did not start.")


@contextmanager
def server(
    command: list[str] = RMQVIZ, folder: Path | None = None, port: int = 0, base: str = ""
) -> Iterator[tuple[str, Process]]:
    """Runs `command PORT`, and gives its address, under the `base` path that it serves, and its process."""
    port = port or free_port()
    url = f"http://127.0.0.1:{port}{base}"
    with subprocess.Popen([*command, str(port)], cwd=folder, stdout=subprocess.DEVNULL) as process:
        try:
            _wait_for(url, process)
            yield url, process
        finally:
            process.kill()


def find_nginx() -> str | None:
    return shutil.which("nginx") or shutil.which("/usr/sbin/nginx")


def replica(port: int) -> AbstractContextManager[tuple[str, Process]]:
    """Started as the shipped service starts it."""
    return server([*RMQVIZ[:-1], "--url", f"http://{PUBLIC_NAME}/rmq", "--port"], port=port, base="/rmq")


@contextmanager
def nginx(first: int, second: int, host_header: str = "$http_host") -> Iterator[str]:
    """The shipped configuration, on loopback and before the replicas on these ports. Gives the app's address."""
    port = free_port()
    with TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)  # under root, the workers are another user
        changes = {
            "listen 80": f"listen 127.0.0.1:{port}",
            "8501": str(first),
            "8502": str(second),
            "/var/lib/nginx": folder,
            "$http_host": host_header,
        }
        site = re.sub("|".join(map(re.escape, changes)), lambda old: changes[old[0]], _SITE.read_text("utf-8"))
        kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        places = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
        Path(folder, "nginx.conf").write_text(
            f"daemon off; pid {folder}/pid; events {{ worker_connections 768; }}\n"
            f"http {{ access_log off; {places}\n{site}}}"
        )
        command = [find_nginx() or "nginx", "-e", f"{folder}/errors", "-c", f"{folder}/nginx.conf"]
        with subprocess.Popen(command) as process:
            try:
                _wait_for(url := f"http://127.0.0.1:{port}/rmq", process)
                yield url
            finally:
                process.terminate()
