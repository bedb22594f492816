"""The playground, in headless Chromium."""

import os
import shutil

import pytest
import requests
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        path = shutil.which(os.environ.get("CHROMIUM", "chromium"))
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


@pytest.fixture
def page(browser):
    page, errors = browser.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert errors == []


def test_a_word_shows_its_struck_readings_and_their_rules(server, page):
    text, urls = "Eu canto no canto.", []
    page.on("request", lambda request: urls.append(request.url))
    page.goto(server)
    page.fill("#text", text)
    expect(page.locator(".word span")).to_have_text(["Eu", "canto", "em", "o", "canto", "."])
    verb, noun = page.locator(".word", has_text="canto").all()
    colour = "node => getComputedStyle(node).backgroundColor"
    assert verb.evaluate(colour) != noun.evaluate(colour)

    verb.click()
    tagged = requests.post(f"{server}/v1/tag", json={"text": text, "explain": True})
    removed = tagged.json()["sentences"][0]["words"][1]["removed"]
    rules = requests.get(f"{server}/v1/rules", {"id": removed[0]["rule"]}).json()
    expect(page.locator("#detail del")).to_have_count(len(removed))
    expect(page.locator("#detail h3").first).to_have_text(f"Pass {removed[0]['pass']}")
    expect(page.locator("#detail .why").first).to_have_text(removed[0]["why"])
    expect(page.locator("#detail mark").first).to_be_visible()
    expect(page.locator("#detail pre").first).to_have_text(rules["rules"][0]["source"])
    assert all(url.startswith(f"{server}/") for url in urls)


def test_text_stays_text(server, page):
    text = "<img src=x onerror=alert(1)> <b>mar</b> &amp;"
    page.goto(server)
    page.fill("#text", text)
    expect(page.locator(".word span").first).to_contain_text("<")
    shown = page.locator(".word span").all_text_contents()
    assert "".join(shown) == text.replace(" ", "")
    for word in page.locator(".word").all():
        word.click()
        assert page.locator("img, b").count() == 0


def test_it_asks_for_the_key(keyed_server, page):
    page.goto(keyed_server)
    expect(page.locator("#status")).to_contain_text("API key")
    page.fill("#key", "s3cret")
    expect(page.locator(".word").first).to_be_visible()


def test_it_fits_a_phone(server, page):
    page.set_viewport_size({"width": 360, "height": 640})
    page.goto(server)
    page.locator(".word").nth(1).click()
    expect(page.locator("#detail h2")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_an_error_is_underlined_and_a_click_corrects_it(server, page):
    page.goto(server)
    page.fill("#text", "😀 <b> Vi os menino.")
    expect(page.locator("u.wrong")).to_have_text("os menino")
    expect(page.locator(".correction")).to_have_text(["os meninos", "o menino"])
    assert page.locator("b").count() == 0
    page.locator(".correction").first.click()
    expect(page.locator("#text")).to_have_value("😀 <b> Vi os meninos.")
    expect(page.locator(".finding")).to_have_count(0)
