"""What only PostgreSQL needs."""

import json
from pathlib import Path

from engines import Postgres, index, lines_of, load, recipe
from test_search import DOCUMENTS


def test_ids_terms_and_positions_arrive_as_they_are(postgres: Postgres) -> None:
    ids = ["a\tb\nc\rd", "\\N", "\\.", "'); --", "ação"]
    records = DOCUMENTS + [{"id": name, "text": "mar"} for name in ids] + [{"text": "mar"}]
    name = load(postgres, records)
    rows = postgres.sql(f"SELECT json_build_array(id, lexeme, p) FROM {name}, unnest(terms), unnest(positions) AS p")
    lines = map(json.loads, index("", records).splitlines())
    expected = {(line.get("id"), term["term"], term["position"] + 1) for line in lines for term in line["terms"]}
    assert {tuple(row) for row in map(json.loads, rows) if not row[1].startswith("_")} == expected


def test_no_record_fails_the_whole_copy(postgres: Postgres) -> None:
    long = {"id": "long", "text": "O mar e o rio. " * 4000 + "Fim."}
    huge = {"id": "huge", "text": "\n\n".join(f"{number:0200}" for number in range(3000))}
    name = postgres.load(index(postgres.format, [huge, {"id": "\0", "text": ""}, long, {}], status=1))
    assert postgres.sql(f"SELECT id, terms @@ 'fim' FROM {name}") == ["long|t"]


def test_the_recipe_keeps_accents_in_a_latin1_database(postgres: Postgres, tmp_path: Path) -> None:
    postgres.sql("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
    latin = Postgres({**postgres.env, "PGDATABASE": "latin"})
    Path(tmp_path, "docs.jsonl").write_text(lines_of([*DOCUMENTS, {"id": "ação", "text": "Um banco de dados."}]))
    done = recipe("PostgreSQL", tmp_path, latin.env)
    assert (done.returncode, sorted(done.stdout.split()[-2:])) == (0, ["ação", "phrase"]), done
    assert latin.sql("SELECT length(id) FROM docs WHERE id = 'ação'") == ["4"]
