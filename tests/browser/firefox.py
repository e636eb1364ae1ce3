"""An installed Firefox, driven over WebDriver BiDi. Playwright can drive only a build of its own."""

import json
import shutil
import subprocess
from contextlib import contextmanager

from websockets.sync.client import connect

from tests.browser.harness import free_port

KEYS = {"PageUp": "\ue00e", "PageDown": "\ue00f", "End": "\ue010", "Home": "\ue011"}


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


class Tab:
    def __init__(self, socket):
        self.socket, self.errors = socket, []
        self.call("session.new", capabilities={})
        self.call("session.subscribe", events=["log.entryAdded"])
        self.context = self.call("browsingContext.create", type="tab")["context"]
        self.call("browsingContext.setViewport", context=self.context, viewport={"width": 1366, "height": 768})

    def call(self, method, **params):
        self.socket.send(json.dumps({"id": 1, "method": method, "params": params}))
        while (reply := json.loads(self.socket.recv(60)))["type"] == "event":
            if reply["params"]["level"] == "error":
                self.errors.append(reply["params"]["text"])
        assert reply["type"] == "success", reply
        return reply["result"]

    def goto(self, url):
        self.call("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def evaluate(self, script):
        script = f"Promise.resolve({script}).then((value) => JSON.stringify(value ?? null))"
        found = self.call("script.evaluate", expression=script, target={"context": self.context}, awaitPromise=True)
        assert found["type"] == "success", found
        return json.loads(found["result"]["value"])

    def wait_for(self, selector):
        found = f"document.querySelector({json.dumps(selector)})"
        self.evaluate(f"new Promise((done) => setInterval(() => {found} && done(), 20))")

    def press(self, key):
        self._act("key", [{"type": way, "value": KEYS.get(key, key)} for way in ("keyDown", "keyUp")])

    def drag(self, *selectors):
        boxes = [self.evaluate(f"document.querySelector({json.dumps(it)}).getBoundingClientRect()") for it in selectors]
        start, end = (
            {"type": "pointerMove", "x": int(box["x"] + box["width"] / 2), "y": int(box["y"] + box["height"] / 2)}
            for box in boxes
        )
        self._act("pointer", [start, {"type": "pointerDown", "button": 0}, end, {"type": "pointerUp", "button": 0}])

    def _act(self, kind, actions):
        self.call(
            "input.performActions", context=self.context, actions=[{"type": kind, "id": kind, "actions": actions}]
        )


@contextmanager
def firefox(profile):
    """Offline, and with reduced motion."""
    profile.mkdir()
    (profile / "user.js").write_text(
        'user_pref("network.dns.disabled", true); user_pref("ui.prefersReducedMotion", 1);'
    )
    port = free_port()
    command = [find_firefox(), "--headless", "--offline", "--profile", profile, "--remote-debugging-port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        try:
            assert any(b"WebDriver BiDi listening" in line for line in process.stderr), "Firefox did not start"
            with connect(f"ws://127.0.0.1:{port}/session", proxy=None) as socket:
                yield Tab(socket)
        finally:
            process.terminate()
