#!/usr/bin/env python3
"""Renews docs/playground.png from the playground of a linga binary.

usage: scripts/screenshot.py LINGA

It needs Playwright (see tests/clients/requirements.txt) and Chromium, which $CHROMIUM may name. The committed picture
has the fonts Inter and P052: Debian's fonts-inter and fonts-urw-base35.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "playground.png"
TEXT = "Eu canto no canto da sala. Levei os menino ao parque."


def photograph(url: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium")))
        page = browser.new_page(
            viewport={"width": 1200, "height": 600}, device_scale_factor=1.5, locale="en", color_scheme="light"
        )
        page.goto(url)
        page.fill("#text", TEXT)
        page.wait_for_selector(".finding")
        page.locator(".word", has_text="canto").first.click()
        page.screenshot(path=PICTURE, full_page=True, animations="disabled")


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    command = [sys.argv[1], "serve", "--listen", "127.0.0.1:0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, env={}, text=True) as service:
        try:
            assert service.stderr
            photograph("http://" + json.loads(service.stderr.readline())["address"])
        finally:
            service.kill()


if __name__ == "__main__":
    main()
