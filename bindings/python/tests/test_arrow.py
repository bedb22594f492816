import json

import linga.arrow
import pyarrow as pa
import pytest

# Enough for several chunks, with nulls and empty texts in each.
TEXTS = ["Gosto do mar 😀. Dar-lhe-ei o livro.", None, "", 'Disse "olá"\n\na era acabou' + " " * 9000] * 12


def without_nulls(value):
    if isinstance(value, dict):
        return {name: without_nulls(item) for name, item in value.items() if item is not None}
    return [without_nulls(item) for item in value] if isinstance(value, list) else value


@pytest.mark.parametrize("product, command", [("sentences", "batch"), ("terms", "index")])
def test_rows_are_the_command_lines(tagger, cli, product, command):
    array = getattr(linga.arrow, product)(tagger, pa.array(TEXTS))
    array.validate(full=True)
    lines = cli(command, stdin="".join(json.dumps({"text": text}) + "\n" for text in TEXTS)).splitlines()
    assert array.num_chunks > 1
    assert without_nulls(array.to_pylist(maps_as_pydicts="strict")) == [json.loads(line).get(product) for line in lines]


def test_what_is_no_list_of_texts_is_refused(tagger):
    assert linga.arrow.sentences(tagger, []).type == linga.arrow.SENTENCES
    for texts, message in [("mar", "not one text"), (["mar", 3], "text 1 is int")]:
        with pytest.raises(TypeError, match=message):
            linga.arrow.terms(tagger, texts)
