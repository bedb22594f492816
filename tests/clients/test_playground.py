"""The playground, in headless Chromium."""

import json
import os
import re
import shutil
import signal
import subprocess

import pytest
import requests
from conftest import started
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=30_000)

PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}
CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}
LONG = "O gato dorme na sala. " * 60


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        path = shutil.which(os.environ.get("CHROMIUM", "chromium"))
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


@pytest.fixture
def visit(browser, server):
    """Opens the page. No test may cause an exception, a breach of the page's policy or a request to another origin."""
    contexts, faults = [], []

    def visit(text=None, url=server, clock=False, **options):
        contexts.append(browser.new_context(**{"locale": "en-US", **options}))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on("request", lambda request: request.url.startswith(f"{url}/") or faults.append(request.url))
        if clock:
            page.clock.install()
        page.goto(url)
        if text is not None:
            enter(page, text)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


def settle(page):
    expect(page.locator("#result")).to_have_attribute("aria-busy", "false")


def enter(page, text):
    page.fill("#text", text)
    settle(page)


def forms(page):
    return page.locator(".token .form")


def chosen(page):
    return page.locator(".word[aria-current]")


def tagged(server, text, language="en"):
    reply = requests.post(f"{server}/v1/tag", json={"text": text, "explain_in": language}).json()
    return [word for sentence in reply["sentences"] for word in sentence["words"]]


def copied(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    expect(page.locator("#toast")).to_contain_text(f"Copied as {name}")
    return page.evaluate("navigator.clipboard.readText()")


# Words and reasons


def test_each_word_shows_its_lemma_and_class_and_a_contraction_its_parts(server, visit):
    text = "Eu canto no canto"
    page, words = visit(text), tagged(server, text)
    expect(forms(page)).to_have_text(["Eu", "canto", "no", "canto"])
    expect(page.locator(".word .lemma")).to_have_text(["eu", "cantar", "em", "o", "canto"])
    expect(page.locator(".word .class")).to_have_text([word["category_name"] for word in words])
    expect(page.get_by_role("group", name="no", exact=True).locator(".lemma")).to_have_text(["em", "o"])
    verb, noun = page.locator(".word", has_text="canto").all()
    colour = "node => getComputedStyle(node).backgroundColor"
    assert verb.evaluate(colour) != noun.evaluate(colour)
    page.locator(".word").nth(3).click()
    expect(page.locator("#panel h2")).to_contain_text("part of no")


def test_the_panel_gives_the_answer_and_then_each_reason_once(server, visit):
    text = "A era dos reis passou."
    page, words = visit(text), tagged(server, text)
    assert any(len({gone["why"] for gone in word["removed"]}) < len(word["removed"]) for word in words)
    for button, word in zip(page.locator(".word").all(), words, strict=True):
        button.click()
        answer = page.locator("#detail > :first-child")
        expect(answer.locator(".class")).to_have_text(word["category_name"])
        expect(answer.locator(".lemma")).to_have_text(word["lemma"])
        assert word["feats_name"] in answer.text_content()
        reasons = {(gone["rule"], gone["why"]) for gone in word["removed"]}
        assert sorted(page.locator(".why").all_text_contents()) == sorted(why for _, why in reasons)
        assert set(page.locator("del").all_text_contents()) == {gone["lemma"] for gone in word["removed"]}
        assert not re.search("[=@]", page.locator("#detail").inner_text())


def test_a_reason_shows_its_neighbours_and_unfolds_its_rule(server, visit):
    page = visit("Eu canto.")
    page.locator(".word").nth(1).click()
    removal = page.locator(".removal").last
    expect(removal.locator("mark")).to_have_text("Eu")
    expect(removal.locator(".excerpt")).to_have_text("Eu canto")
    removal.get_by_text("Show the rule").click()
    rule = tagged(server, "Eu canto.")[1]["removed"][0]["rule"]
    source = requests.get(f"{server}/v1/rules", {"id": rule}).json()["rules"][0]["source"]
    expect(removal.locator("pre")).to_have_text(source)


def test_low_confidence_is_marked_and_weights_are_folded(server, visit):
    text = "Como o bolo como quem lhe tem fome."
    page, words = visit(text), tagged(server, text)
    marked = page.locator(".word").evaluate_all("words => words.map(word => !!word.querySelector('.doubt'))")
    assert marked == [word["confidence"] < 0.7 for word in words]
    at = next(at for at, word in enumerate(words) if marked[at] and word.get("weights"))
    expect(page.locator(".word").nth(at)).to_have_accessible_name(re.compile("low confidence"))
    page.locator(".word").nth(at).click()
    expect(page.locator("#panel")).to_contain_text("Confidence is low")
    weights = page.locator("#panel pre", has_text=words[at]["weights"][0]["feature"])
    expect(weights).to_be_hidden()
    page.get_by_text("Raw tags and weights").click()
    expect(weights).to_be_visible()


def test_text_stays_text(visit):
    text = "<img src=x onerror=alert(1)> <b>mar</b> &amp; Vi os menino."
    page = visit(text)
    assert "".join(forms(page).all_text_contents()) == text.replace(" ", "")
    page.locator(".word").first.focus()
    for _ in page.locator(".word").all():
        page.keyboard.press("ArrowRight")
        assert page.locator("img, b").count() == 0


def test_half_a_surrogate_pair_is_no_failure(visit):
    page = visit("mar ")
    page.evaluate("document.execCommand('insertText', false, '\\ud83d azul')")
    expect(forms(page).last).to_have_text("azul")


# Languages


@pytest.mark.parametrize(("locale", "language"), [("pt-BR", "pt"), ("pt-PT", "pt"), ("de-DE", "en")])
def test_it_follows_the_browsers_language(server, visit, locale, language):
    page, word = visit("Eu canto.", locale=locale), tagged(server, "Eu canto.", language)[1]
    expect(page.locator("html")).to_have_attribute("lang", language)
    expect(page.get_by_label({"en": "Your text", "pt": "O seu texto"}[language])).to_be_visible()
    page.locator(".word").nth(1).click()
    expect(page.locator(".why").last).to_have_text(word["removed"][0]["why"])


def test_the_switch_translates_everything_and_is_remembered(server, visit):
    page = visit("Eu canto.")
    page.locator(".word").nth(2).click()
    page.get_by_role("button", name="Português").click()
    expect(page.locator(".word .class").last).to_have_text(tagged(server, "Eu canto.", "pt")[1]["category_name"])
    expect(page.locator("#status")).to_contain_text("2 palavras em 1 frase")
    expect(page.locator("#panel h2 .form")).to_have_text(".")
    expect(page.locator("#panel")).to_contain_text("Confiança")
    page.reload()
    expect(page.get_by_role("button", name="Português")).to_have_attribute("aria-pressed", "true")


def test_both_languages_have_every_string(visit):
    page = visit()
    kinds = """async () => Object.values((await import("./modules/wording.js")).WORDING)
        .map(strings => Object.fromEntries(Object.entries(strings).map(([name, value]) => [name, typeof value])))"""
    english, portuguese = page.evaluate(kinds)
    assert english == portuguese
    used = "nodes => nodes.flatMap(node => Object.values(node.dataset))"
    assert set(page.locator("[data-text], [data-label], [data-placeholder]").evaluate_all(used)) <= set(english)


# Checking and correcting


def test_a_correct_text_is_said_to_be_so_and_spelling_is_an_option(visit):
    page = visit("A caza é bonita.")
    expect(page.locator("#status")).to_contain_text("No grammar errors were found. Spelling is not checked.")
    page.get_by_label("Check spelling too").check()
    expect(page.locator("#status")).to_have_text("4 words in 1 sentence. 1 possible error.")
    page.get_by_role("button", name="Correct to “casa”").click()
    expect(page.locator("#status")).to_contain_text("No grammar or spelling errors were found.")


def test_an_error_is_marked_where_it_is_and_a_click_corrects_it(visit):
    page = visit("Bom dia. 😀 <b> Vi os menino.")
    expect(page.locator("#underlines u")).to_have_text("os menino")
    expect(page.locator(".wrong .form")).to_have_text(["os", "menino"])
    expect(page.locator(".sentence").last.locator(".correction")).to_have_text(["os meninos", "o menino"])
    page.locator(".correction").first.click()
    expect(page.locator("#text")).to_have_value("Bom dia. 😀 <b> Vi os meninos.")
    expect(page.locator(".finding, .wrong, u")).to_have_count(0)


def test_the_underlines_wrap_as_the_text_does(visit):
    page = visit("Uma  linha\tcomprida que não cabe numa só. \n\n" * 3 + "x" * 80 + " Vi os menino.\n", **PHONE)
    box = page.locator("#text")
    box.evaluate("box => box.style.height = 0")
    assert box.evaluate("box => box.scrollHeight") == page.locator("#underlines").evaluate("copy => copy.offsetHeight")


def test_undo_takes_back_a_correction_and_then_the_edit_before_it(visit):
    page = visit("Vi os menino. Fim")
    box = page.locator("#text")
    box.press("Backspace")
    settle(page)
    page.locator(".correction").first.click()
    expect(box).to_have_value("Vi os meninos. Fi")
    for keys, text in [("Z", "Vi os menino. Fi"), ("Z", "Vi os menino. Fim"), ("Shift+Z", "Vi os menino. Fi")]:
        page.keyboard.press(f"Control+{keys}")
        expect(box).to_have_value(text)
    expect(page.locator(".finding")).to_have_count(1)


def test_a_correction_is_not_applied_to_a_text_that_has_changed(visit):
    page = visit("Vi os menino.")
    page.route("**/v1/check", lambda _: None)
    page.fill("#text", "Ontem vi os menino.")
    page.locator(".correction").first.click()
    expect(page.locator("#text")).to_have_value("Ontem vi os menino.")


@pytest.mark.parametrize("device", [{}, PHONE], ids=["desktop", "phone"])
def test_a_correction_far_down_leaves_the_page_where_it_is(visit, device):
    page = visit(f"{LONG}Vi os menino. {LONG}", **device)
    page.get_by_role("button", name="Go to the first error").click()
    expect(page.locator(".finding")).to_be_in_viewport()
    assert page.evaluate("scrollY") > 2000
    sentence = page.locator(".sentence", has_text="menino")
    top = pytest.approx(sentence.bounding_box()["y"], abs=2)
    page.locator(".correction").first.click()
    expect(page.locator(".finding")).to_have_count(0)
    assert sentence.bounding_box()["y"] == top
    expect(chosen(page)).to_be_focused()
    expect(chosen(page).locator(".form")).to_have_text("os")
    page.keyboard.press("Control+Z")
    expect(page.locator(".finding")).to_be_in_viewport()
    assert sentence.bounding_box()["y"] == top


# The text


def test_a_long_paste_is_analysed_whole(visit):
    text = "Constitucionalmente, desenvolvimentos extraordinários continuavam. " * 390 + "Fim"
    assert len(text) > 26_000
    page = visit("")
    page.keyboard.insert_text(text)
    expect(page.locator(".sentence")).to_have_count(391)
    expect(page.locator("#text")).to_have_value(text)


def test_a_text_past_the_limit_gets_a_notice_and_is_copied_whole(visit):
    page = visit("Começo." + " " * 49_990 + "Depois acabou.", **CLIPBOARD)
    expect(page.locator("#status")).to_contain_text("Only the first 49,996 characters")
    expect(forms(page)).to_have_text(["Começo", "."])
    assert "\tacabou\t" in copied(page, "CoNLL-U")


def test_a_reload_keeps_the_text(visit):
    page = visit("Gosto de ti")
    page.get_by_label("Check spelling too").check()
    page.reload()
    expect(forms(page)).to_have_text(["Gosto", "de", "ti"])
    expect(page.get_by_label("Check spelling too")).to_be_checked()
    enter(page, "")
    page.reload()
    expect(page.locator("#status")).to_contain_text("Type some Portuguese")


def test_it_works_without_storage(visit):
    page = visit()
    for area in ["localStorage", "sessionStorage"]:
        page.add_init_script(f"Object.defineProperty(window, '{area}', {{get() {{ throw new Error('denied') }}}})")
    page.reload()
    enter(page, "Bom dia")
    expect(forms(page)).to_have_text(["Bom", "dia"])


def test_a_sample_can_be_undone_and_only_one_has_errors(visit):
    page = visit("O meu texto.")
    page.get_by_role("button", name="News").click()
    expect(forms(page).first).to_have_text("Segundo")
    page.get_by_role("button", name="Undo", exact=True).click()
    expect(page.locator("#text")).to_have_value("O meu texto.")
    for sample in page.locator("#samples button").all():
        sample.click()
        settle(page)
        assert page.locator(".finding").count() == (4 if sample.text_content() == "Grammar errors" else 0)


# Copying


def test_it_copies_conllu_json_and_a_command_that_gives_that_json(server, visit, tmp_path):
    text = "Copo d'água \"$(touch a)\" `touch b` \\n $HOME !!\nJSON\n'; touch c \x9b"
    page = visit(text, **CLIPBOARD)
    assert copied(page, "CoNLL-U") == requests.post(f"{server}/v1/tag", json={"text": text, "format": "conllu"}).text
    document = json.loads(copied(page, "JSON"))
    assert [word for sentence in document["sentences"] for word in sentence["words"]] == tagged(server, text)
    command = copied(page, "curl")
    assert "\x9b" not in command
    run = subprocess.run(["sh", "-c", command], cwd=tmp_path, capture_output=True, check=True)
    assert json.loads(run.stdout) == document
    assert list(tmp_path.iterdir()) == []


def test_without_a_clipboard_the_copy_is_shown(visit):
    page = visit("Bom dia.")
    page.evaluate("delete Navigator.prototype.clipboard")
    page.get_by_role("button", name="CoNLL-U").click()
    expect(page.get_by_role("dialog").get_by_role("textbox")).to_have_value(re.compile("# text = Bom dia."))
    page.get_by_role("dialog").get_by_role("button", name="Close").click()
    expect(page.get_by_role("dialog")).to_be_hidden()


# Keyboard and phone


def test_the_words_are_one_tab_stop_and_arrows_move_between_them(visit):
    page = visit("Eu canto bem. Tu danças mal.")
    page.get_by_role("button", name="curl").press("Tab")
    expect(chosen(page)).to_be_focused()
    moves = {"End": ".", "Home": "Eu", "ArrowRight": "canto", "ArrowDown": "danças", "ArrowLeft": "Tu", "ArrowUp": "Eu"}
    for key, form in moves.items():
        page.keyboard.press(key)
        expect(page.locator(".word:focus .form")).to_have_text(form)
        expect(page.locator("#panel h2 .form")).to_have_text(form)
    page.keyboard.press("Enter")
    expect(page.locator("#panel")).to_be_focused()
    page.keyboard.press("Escape")
    expect(chosen(page)).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator("#panel :focus")).to_have_count(1)


def test_a_redraw_keeps_the_focus_on_its_word(visit):
    page, held = visit("Gosto do mar."), []
    page.route("**/v1/check", lambda route: held.append(route))
    with page.expect_request("**/v1/check"):
        page.fill("#text", "Eu também gosto do mar.")
    page.locator(".word").nth(2).click()
    held[0].continue_()
    expect(forms(page).first).to_have_text("Eu")
    expect(page.locator(".word").nth(4)).to_be_focused()
    expect(page.locator("#panel h2")).to_contain_text("part of do")


def test_on_a_phone_the_reason_opens_by_the_word(visit):
    page = visit(f"{LONG}Eu canto. {LONG}{'x' * 90}", **PHONE)
    word, panel = page.locator(".word", has_text="cantar"), page.locator("#panel")
    expect(panel).to_be_hidden()
    word.evaluate("word => word.scrollIntoView({block: 'end'})")
    top = page.evaluate("scrollY")
    word.tap()
    expect(panel.locator("h2 .form")).to_have_text("canto")
    expect(panel).to_be_in_viewport(ratio=1)
    expect(word).to_be_in_viewport(ratio=1)
    assert 0 < panel.bounding_box()["y"] - word.bounding_box()["y"] - word.bounding_box()["height"] < 20
    assert abs(page.evaluate("scrollY") - top) < PHONE["viewport"]["height"]
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["viewport"]["width"]
    page.get_by_role("button", name="Close").tap()
    expect(panel).to_be_hidden()


# A service that fails


def test_a_stopped_service_gets_a_plain_message_and_a_retry(visit, tmp_path):
    with started(tmp_path / "log") as (_, url):
        page = visit("Bom dia", url)
    enter(page, "Boa noite")
    expect(page.locator("#status")).to_contain_text("The service cannot be reached.")
    expect(forms(page)).to_have_count(0)
    with started(tmp_path / "log", listen=url.removeprefix("http://")):
        page.get_by_role("button", name="Try again").click()
        expect(forms(page)).to_have_text(["Boa", "noite"])
    expect(page.locator("#retry")).to_be_hidden()


def test_a_paused_service_gets_a_sign_of_waiting_and_a_time_out(visit, tmp_path):
    with started(tmp_path / "log") as (process, url):
        page = visit("Bom dia", url, clock=True)
        process.send_signal(signal.SIGSTOP)
        page.fill("#text", "Boa noite")
        page.clock.run_for(1000)
        expect(page.locator("#status")).to_have_text("Waiting for the service…")
        expect(page.locator("#sentences")).to_have_css("opacity", "0.4")
        page.clock.fast_forward(30_000)
        expect(page.locator("#status")).to_have_text("The service took too long to answer.")
        expect(forms(page)).to_have_count(0)
        process.send_signal(signal.SIGCONT)
        page.get_by_role("button", name="Try again").click()
        expect(forms(page)).to_have_text(["Boa", "noite"])


def test_a_text_that_the_service_refuses_gets_a_plain_message(visit, tmp_path):
    with started(tmp_path / "log", "--max-body", "500") as (_, url):
        page = visit(LONG, url, locale="pt-BR")
        expect(page.locator("#status")).to_have_text("O texto excede o tamanho que este serviço aceita.")


def test_it_asks_for_the_key_and_says_when_it_is_wrong(keyed_server, visit):
    page = visit(url=keyed_server, **CLIPBOARD)
    for wrong in ["“s3cret”", "s3crét", "secret"]:
        expect(page.locator("#status")).to_have_text("This service needs its API key.")
        page.get_by_label("API key").fill(wrong)
        expect(page.locator("#status")).to_have_text("That API key is wrong.")
        page.get_by_label("API key").clear()
    page.get_by_label("API key").fill(" s3cret ")
    expect(forms(page).first).to_be_visible()
    command = copied(page, "curl")
    assert "s3cret" not in command
    run = subprocess.run(["sh", "-c", command], env={**os.environ, "LINGA_API_KEY": "s3cret"}, capture_output=True)
    assert json.loads(run.stdout)["sentences"]
