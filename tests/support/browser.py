"""Headless Chromium, as found on PATH, for the dashboard's tests and benchmark."""

import json
import shutil
from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
# This list replaces Playwright's own, so it repeats those of its entries that keep the browser quiet and steady.
_FEATURES_OFF = [
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup"),  # hidden pages, loaded for every context
    *("InitialWebUI", "WebUIReloadButton", "PreloadTopChromeWebUI"),
    *("AimEnabled", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"),
    *("PreconnectToSearch", "HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "PaintHolding"),
    *("AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose"),
]
FLAGS = [
    f"--disable-features={','.join(_FEATURES_OFF)}",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
WAIT_MILLISECONDS = 180_000  # a first clearing may have to compile the solver
expect.set_options(timeout=WAIT_MILLISECONDS)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        try:
            yield browser
        finally:
            browser.close()


class Tab:
    """A browser of its own on the dashboard, which notes every error in its console."""

    def __init__(self, browser, url, **options):
        self.url = url
        self.errors = []
        self.context = browser.new_context(**{"viewport": {"width": 1280, "height": 800}, "locale": "en-GB", **options})
        self.page = self.context.new_page()
        self.page.set_default_timeout(WAIT_MILLISECONDS)
        self.page.on("console", lambda message: message.type == "error" and self.errors.append(message.text))
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))

    def sign_in(self, key):
        self.page.goto(self.url)
        self.page.get_by_label("API key").fill(key)
        self.page.get_by_label("API key").press("Enter")
        self.page.get_by_role("heading", name="Rounds").wait_for()
        return self

    def visit(self, place):
        """Follows an address within the dashboard, and waits until its page has loaded and been drawn."""
        self.page.evaluate(_VISIT, f"#/{place}")
        return self.settle()

    def settle(self):
        expect(self.page.locator(".spinner")).to_have_count(0)
        self.page.evaluate("() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))")
        return self

    def click(self, name, role="button"):
        """Within the open dialog, if there is one."""
        within_reach = self.page.locator("dialog *, body:not(:has(dialog)) *")
        self.page.get_by_role(role, name=name, exact=True).and_(within_reach).first.click()

    def fill(self, **values):
        """By label, with underscores for spaces."""
        for label, value in values.items():
            self.page.get_by_label(label.replace("_", " "), exact=True).fill(str(value))

    def click_in_row(self, row, name, role="button"):
        self.page.get_by_role("row", name=row).get_by_role(role, name=name, exact=True).click()

    def submit(self, name):
        """Confirms the open dialog, and waits until it has gone."""
        self.click(name)
        expect(self.page.get_by_role("dialog")).to_have_count(0)

    def upload(self, label, name, text):
        self.page.get_by_label(label).set_input_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})

    def download(self, control):
        with self.page.expect_download() as started:
            control.click()
        return started.value.path().read_bytes()

    def forget_refusals(self, status):
        """The browser logs each as an error, even one that the page expects."""
        self.errors[:] = [error for error in self.errors if f"status of {status}" not in error]

    def shows(self, text):
        expect(self.page.locator("body")).to_contain_text(text)


def pixels(tab, colour):
    """The places on the page where the chart has this colour, from left to right."""
    canvas = tab.settle().page.locator(".chart canvas").first.element_handle()
    return sorted(json.loads(tab.page.evaluate(_PIXELS, [canvas, colour])))


_PIXELS = """([canvas, colour]) => {
    const {data, width} = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const wanted = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    const box = canvas.getBoundingClientRect(), found = [];
    for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 14)) {
            found.push([box.left + (at / 4) % width, box.top + Math.floor(at / 4 / width)]);
        }
    }
    return JSON.stringify(found);
}"""
_VISIT = """(hash) => new Promise((done) => {
    addEventListener("hashchange", done, {once: true});
    if (location.hash === hash) dispatchEvent(new Event("hashchange"));
    else location.hash = hash;
}).then(() => null)"""
