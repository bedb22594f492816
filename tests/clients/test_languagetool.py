"""LanguageTool's API, with the language-tool-python client. Without `remote_server` it would go to the internet."""

import json

import language_tool_python
import pytest
import requests


def client(server, language="pt"):
    return language_tool_python.LanguageTool(language, remote_server=server)


def test_an_error_after_an_emoji_is_found_and_corrected(server):
    text = "Olá 😀! Ontem 👩‍🌾 vi os menino na rua."
    tool = client(server)
    (match,) = tool.check(text)
    assert text[match.offset : match.offset + match.error_length] == "os menino"
    assert match.matched_text == "os menino"
    assert match.replacements == ["os meninos", "o menino"]
    assert match.category == "AGREEMENT"
    assert tool.correct(text) == text.replace("menino", "meninos")


@pytest.mark.parametrize(("language", "count"), [("pt", 0), ("pt-BR", 0), ("auto", 0), ("pt-PT", 1)])
def test_the_language_code_picks_the_norm(server, language, count):
    assert len(client(server, language).check("Me disseram a verdade.")) == count


def test_rules_are_switched_on_and_off(server):
    text, tool = "Vi os menino. Começou à chover. Falta informacao.", client(server)
    first, second = (match.rule_id for match in tool.check(text))
    tool.disabled_rules = {first}
    assert [match.rule_id for match in tool.check(text)] == [second]
    tool.disabled_rules, tool.enabled_rules, tool.enabled_rules_only = set(), {first}, True
    assert [match.rule_id for match in tool.check(text)] == [first]
    tool.enabled_rules = {"spelling.unknown-word"}
    assert [match.replacements[0] for match in tool.check(text)] == ["informação"]


def test_offsets_count_markup(server):
    parts = [
        {"markup": "<h1>"},
        {"text": "😀 Os"},
        {"markup": "</h1>", "interpretAs": "\n\n"},
        {"text": "Vi "},
        {"markup": "<b>"},
        {"text": "os menino"},
        {"markup": "</b>"},
    ]
    reply = requests.post(f"{server}/v2/check", {"language": "pt", "data": json.dumps({"annotation": parts})}).json()
    (match,) = reply["matches"]
    units = "".join(part.get("text") or part["markup"] for part in parts).encode("utf-16-le")
    assert units[2 * match["offset"] :][: 2 * match["length"]].decode("utf-16-le") == "os menino"
    assert list(reply) == ["software", "warnings", "language", "matches"]


@pytest.mark.parametrize(
    "form",
    [
        {"text": "a"},
        {"language": "pt"},
        {"language": "en-US", "text": "a"},
        {"language": "pt", "data": "{"},
        {"language": "pt", "data": '{"annotation": [{}]}'},
        {"language": "pt", "text": "a", "enabledOnly": "true"},
    ],
)
def test_a_bad_request_gets_plain_text(server, form):
    reply = requests.post(f"{server}/v2/check", form)
    assert (reply.status_code, reply.headers["Content-Type"].split(";")[0]) == (400, "text/plain")
