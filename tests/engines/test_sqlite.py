"""The manual's recipe for SQLite's FTS5."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

from engines import index, lines_of, recipe
from test_search import DOCUMENTS


def test_the_recipe_files_each_term_whole_and_ranks(tmp_path: Path) -> None:
    records = [*DOCUMENTS, {"id": 'a"b\n', "text": 'Ganhei 5% em a"b@c.example, NOT "x" OR y:z.'}]
    Path(tmp_path, "docs.jsonl").write_text(lines_of(records))
    done = recipe("SQLite", tmp_path, {})
    assert (done.returncode, done.stdout.split()[:2]) == (0, ["often", "once"]), done
    with closing(sqlite3.connect(tmp_path / "docs.db")) as database:
        database.execute("CREATE VIRTUAL TABLE temp.filed USING fts5vocab(main, docs, instance)")
        filed = set(database.execute("SELECT id, term FROM filed JOIN docs ON docs.rowid = doc"))
    lines = map(json.loads, index("--stems family", records).splitlines())
    assert filed == {(line["id"], term["term"]) for line in lines for term in line["terms"]}
