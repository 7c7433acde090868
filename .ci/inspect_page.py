"""Opens a page in headless Chromium, and fails if a reader would find something wrong with it."""

import argparse
import contextlib
import fcntl
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse

FLAGS = [
    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
    "--disable-component-update", "--disable-sync", "--remote-debugging-pipe",
]
PHONE_WIDTH = 375
SURVEY = """({
    text: document.body.innerText,
    formulas: document.querySelectorAll(".math").length,
    raw: [...document.querySelectorAll(".math:not(:has(.katex))")].map(each => each.textContent),
    links: [...document.links].map(link => link.getAttribute("href").startsWith("#") ? link.hash : link.href),
    anchors: [...document.querySelectorAll("[id]")].map(each => "#" + each.id),
    figures: document.images.length,
    blank: [...document.images].filter(image => image.naturalWidth === 0).map(image => image.src),
    injected: document.querySelectorAll(".injected, [onerror], script:not(:last-of-type)").length,
    width: document.documentElement.scrollWidth,
})"""


class Tab:
    """A page driven through the DevTools protocol, over a pipe so that no port is opened."""

    def __init__(self, commands: int, replies: int) -> None:
        self.commands, self.replies = commands, replies
        self.unread = b""
        self.events: list[dict[str, Any]] = []
        self.session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)

    def call(self, method: str, **params: Any) -> dict[str, Any]:
        os.write(self.commands, json.dumps({"id": 1, "method": method, "params": params, **self.session}).encode())
        os.write(self.commands, b"\0")
        while "id" not in (message := self.receive()):
            pass
        return message["result"]

    def receive(self) -> dict[str, Any]:
        while b"\0" not in self.unread:
            self.unread += os.read(self.replies, 1 << 20) or sys.exit("Chromium stopped early.")
        text, self.unread = self.unread.split(b"\0", 1)
        self.events.append(json.loads(text))
        return self.events[-1]

    def load(self, page: Path, width: int) -> None:
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=800, deviceScaleFactor=1, mobile=False)
        self.events.clear()
        self.call("Page.navigate", url=page.resolve().as_uri())
        while not self.heard("Page.loadEventFired"):
            self.receive()

    def heard(self, *methods: str) -> list[dict[str, Any]]:
        return [event["params"] for event in self.events if event.get("method") in methods]


@contextlib.contextmanager
def chromium() -> Iterator[Tab]:
    (their_input, commands), (replies, their_output) = os.pipe(), os.pipe()
    # Chromium reads descriptor 3 and writes 4. The copies lie above both, so that neither is overwritten first.
    ends = [fcntl.fcntl(end, fcntl.F_DUPFD, 10) for end in (their_input, their_output)]
    flags = FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else [])
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        script = f'exec timeout 300 chromium "$@" 3<&{ends[0]} 4>&{ends[1]}'
        command = ["bash", "-c", script, "chromium", f"--user-data-dir={profile}", *flags]
        with subprocess.Popen(command, pass_fds=ends, stderr=subprocess.DEVNULL) as browser:
            for end in (their_input, their_output, *ends):
                os.close(end)
            try:
                yield Tab(commands, replies)
            finally:
                browser.terminate()


def faults(tab: Tab, least_figures: int, texts: list[str]) -> Iterator[str]:
    page = tab.call("Runtime.evaluate", expression=SURVEY, returnByValue=True)["result"]["value"]
    for message in tab.heard("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"):
        yield f"console message: {message}"
    for url in (event["request"]["url"] for event in tab.heard("Network.requestWillBeSent")):
        if not url.startswith(("file:", "data:")):
            yield f"network request: {url}"
    for link in page["links"]:
        is_file = link.startswith("file:") and Path(unquote(urlparse(link).path)).is_file()
        if not (is_file or link in page["anchors"] or link.startswith(("https:", "http:"))):
            yield f"broken link: {link}"
    yield from (f"anchor used twice: {name}" for name in set(page["anchors"]) if page["anchors"].count(name) > 1)
    yield from (f"formula not typeset: {source}" for source in page["raw"])
    yield from (f"figure not shown: {source}" for source in page["blank"])
    yield from (f"text not shown: {text}" for text in texts if text not in page["text"])
    if "$" in page["text"]:
        yield f"dollar sign left in the text: {page['text'].split('$')[1][:60]}"
    if page["formulas"] == 0 or page["figures"] < least_figures:
        yield f"only {page['formulas']} formulas and {page['figures']} figures"
    if page["injected"]:
        yield "a user's markup became part of the page"
    if page["width"] > PHONE_WIDTH:
        yield f"{page['width']} pixels wide on a phone"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("page", type=Path)
    parser.add_argument("--figures", type=int, default=0, help="the fewest figures that it may have")
    parser.add_argument("--text", action="append", default=[], help="text that it must show")
    arguments = parser.parse_args()
    with chromium() as tab:
        tab.load(arguments.page, PHONE_WIDTH)
        found = list(faults(tab, arguments.figures, arguments.text))
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
