"""Loads `--format tsvector` into Debian's PostgreSQL, which the test starts on loopback."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest


@pytest.fixture(scope="module")
def psql():
    """Runs SQL in a server of its own, with psql's variables, and gives the rows."""
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"))
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder, socket.socket() as probe:
        if user:
            shutil.chown(folder, user)
        password = secrets.token_hex()
        Path(folder, "password").write_text(password)
        probe.bind(("127.0.0.1", 0))
        port = str(probe.getsockname()[1])
        probe.close()

        def control(program, *args):
            subprocess.run([programs / program, "-D", "data", *args], user=user, cwd=folder, env={}, check=True)

        def run(sql, data=None, **variables):
            command = [programs / "psql", "-XqAt", "-h", "127.0.0.1", "-p", port, "-U", "linga", "postgres"]
            command += [f"-v{name}={value}" for name, value in {"ON_ERROR_STOP": 1, **variables}.items()]
            command += [] if data is None else ["-c", sql]
            env = {"PGPASSWORD": password, "PGCLIENTENCODING": "UTF8"}
            stdin = (sql if data is None else data).encode()
            done = subprocess.run(command, input=stdin, env=env, stdout=subprocess.PIPE, check=True)
            return done.stdout.decode().splitlines()

        control("initdb", "-U", "linga", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "--no-sync")
        control("pg_ctl", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k '' -F", "start")
        try:
            yield run
        finally:
            control("pg_ctl", "-m", "immediate", "stop")


def load(psql, table, rows):
    psql(f"CREATE TABLE {table} (id text, terms tsvector); CREATE INDEX ON {table} USING gin (terms);")
    psql(f"COPY {table} FROM STDIN", rows)


def test_queries_rank_and_find_phrases(psql, index, documents, searches):
    load(psql, "docs", index("--format tsvector", *documents))
    sql = "SELECT id FROM docs WHERE terms @@ :'q'::tsquery ORDER BY ts_rank(terms, :'q'::tsquery) DESC"
    for match, text, expected in searches:
        query = index(f"--format tsvector --query --match {match}", {"text": text}).rstrip("\n")
        assert psql(sql, q=query) == expected, query


def test_ids_terms_and_positions_arrive_as_they_are(psql, index, documents):
    ids = ["a\tb\nc\rd", "\\N", "\\.", "'); --", "ação"]
    records = documents + [{"id": name, "text": "mar"} for name in ids] + [{"text": "mar"}]
    load(psql, "exact", index("--format tsvector", *records))
    rows = psql("SELECT json_build_array(id, lexeme, p) FROM exact, unnest(terms), unnest(positions) AS p")
    lines = map(json.loads, index("", *records).splitlines())
    expected = {(line.get("id"), term["term"], term["position"] + 1) for line in lines for term in line["terms"]}
    assert {tuple(json.loads(row)) for row in rows} == expected


def test_no_record_fails_the_whole_copy(psql, index):
    long = {"id": "long", "text": "O mar e o rio. " * 4000 + "Fim."}
    huge = {"id": "huge", "text": "\n\n".join(f"{number:0200}" for number in range(3000))}
    load(psql, "limits", index("--format tsvector", huge, {"id": "\0", "text": ""}, long, {}, status=1))
    assert psql("SELECT id, terms @@ 'fim' FROM limits") == ["long|t"]
