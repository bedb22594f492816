"""Search engines that the tests start on loopback, behind one interface, and the manual's recipes for them."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import tempfile
import time
import urllib.error
import urllib.request
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol

TESTS = Path(__file__).resolve().parent.parent
LINGA = Path(os.environ["LINGA"]).resolve()
Record = dict[str, Any]


def lines_of(records: Iterable[Record]) -> str:
    return "".join(json.dumps(record) + "\n" for record in records)


def index(options: str, records: Iterable[Record] = (), status: int = 0) -> str:
    """What `linga index` writes."""
    done = subprocess.run([LINGA, "index", *options.split()], input=lines_of(records).encode(), capture_output=True)
    assert done.returncode == status, done.stderr
    return done.stdout.decode()


def recipe(heading: str, folder: Path, env: dict[str, str]) -> subprocess.CompletedProcess[str]:
    """Runs the first shell block under a heading of the manual, as it stands, in `folder`."""
    manual = (TESTS.parent / "docs/indexing.md").read_text(encoding="utf-8")
    block = re.findall(r"(?s)```sh\n(.*?)```", manual.partition(f"\n## {heading}\n")[2])[0]
    Path(folder, "linga").symlink_to(LINGA)
    env = {**env, "PATH": f"{folder}{os.pathsep}{env.get('PATH', os.environ['PATH'])}"}
    return subprocess.run(["bash", "-c", block], cwd=folder, env=env, capture_output=True, encoding="utf-8")


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return int(probe.getsockname()[1])


@contextmanager
def server_folder(account: str) -> Iterator[tuple[Path, str | None]]:
    """A folder, and the user who must run a server in it, since neither engine runs as root."""
    user = account if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        yield Path(folder), user


class Engine(Protocol):
    # The options with which linga writes for it.
    format: str

    def load(self, lines: str) -> str:
        """Makes an index of linga's output, and returns its name."""

    def search(self, name: str, queries: list[str]) -> list[list[str]]:
        """The ids that each of linga's queries finds, the best first."""


def load(engine: Engine, records: Iterable[Record], options: str = "") -> str:
    return engine.load(index(f"{engine.format} {options}", records))


def find(engine: Engine, name: str, match: str, texts: list[str], options: str = "") -> list[list[str]]:
    queries = index(f"{engine.format} --query --match {match} {options}", ({"text": text} for text in texts))
    return engine.search(name, queries.split("\n")[:-1])


class Postgres:
    format = "--format tsvector"

    def __init__(self, env: dict[str, str]) -> None:
        self.env = env

    def sql(self, sql: str, data: str | None = None) -> list[str]:
        command = ["psql", "-XqAt", "-vON_ERROR_STOP=1", *([] if data is None else ["-c", sql])]
        env = {**self.env, "PGCLIENTENCODING": "UTF8", "PGOPTIONS": "-c client_min_messages=warning"}
        stdin = (sql if data is None else data).encode()
        done = subprocess.run(command, input=stdin, env=env, stdout=subprocess.PIPE, check=True)
        return done.stdout.decode().split("\n")[:-1]

    def load(self, lines: str) -> str:
        name = "t" + secrets.token_hex(4)
        self.sql(f"CREATE TABLE {name} (id text, terms tsvector); CREATE INDEX ON {name} USING gin (terms);")
        self.sql(f"COPY {name} FROM STDIN", lines)
        return name

    def search(self, name: str, queries: list[str]) -> list[list[str]]:
        select = "SELECT coalesce(json_agg(id ORDER BY ts_rank(terms, q) DESC), '[]') FROM {}, CAST('{}' AS tsquery) q"
        script = "".join(select.format(name, query.replace("'", "''")) + " WHERE terms @@ q;\n" for query in queries)
        return [json.loads(row) for row in self.sql(script)]


@contextmanager
def postgres() -> Iterator[Postgres]:
    """Debian's PostgreSQL."""
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"))
    with server_folder("postgres") as (folder, user):
        password, port = secrets.token_hex(), free_port()
        Path(folder, "password").write_text(password)

        def control(program: str, *args: str) -> None:
            subprocess.run([programs / program, "-D", "data", *args], user=user, cwd=folder, env={}, check=True)

        control("initdb", "-U", "linga", "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "--no-sync")
        control("pg_ctl", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k '' -F", "start")
        try:
            login = {"PGHOST": "127.0.0.1", "PGPORT": str(port), "PGUSER": "linga", "PGPASSWORD": password}
            yield Postgres({**login, "PGDATABASE": "postgres", "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"})
        finally:
            control("pg_ctl", "-m", "immediate", "stop")


class OpenSearch:
    format = "--format bulk --positions"

    def __init__(self, url: str) -> None:
        self.url = url

    def request(self, method: str, path: str, body: str | None = None) -> Any:
        """The reply, whatever its status."""
        data = None if body is None else body.encode()
        request = urllib.request.Request(self.url + path, data, {"Content-Type": "application/json"}, method=method)
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=300) as reply:
                return json.load(reply)
        except urllib.error.HTTPError as error:
            return json.load(error)

    def create(self, mapping: str | None = None) -> str:
        name = "t" + secrets.token_hex(4)
        assert self.request("PUT", f"/{name}", mapping or index("--mapping")).get("acknowledged")
        return name

    def load(self, lines: str, mapping: str | None = None) -> str:
        name = self.create(mapping)
        reply = self.request("POST", f"/{name}/_bulk?refresh=true", lines)
        assert reply.get("errors") is False, reply
        return name

    def search(self, name: str, queries: list[str]) -> list[list[str]]:
        bodies = (json.loads(query) | {"size": 1000, "_source": False} for query in queries)
        searches = "".join("{}\n" + json.dumps(body) + "\n" for body in bodies)
        replies = self.request("POST", f"/{name}/_msearch", searches)["responses"]
        assert not [reply for reply in replies if "error" in reply]
        return [[hit["_id"] for hit in reply["hits"]["hits"]] for reply in replies]


@contextmanager
def opensearch(prefix: Path) -> Iterator[OpenSearch]:
    """The OpenSearch of a conda environment, which any user must be able to read."""
    home = prefix / "libexec/opensearch"
    # The package lacks this folder, and the server may not have the right to make it.
    Path(home, "plugins").mkdir(exist_ok=True)
    with server_folder("nobody") as (folder, user):
        port, config = free_port(), folder / "config"
        settings = {
            "network.host": "127.0.0.1",
            "http.port": port,
            "transport.port": free_port(),
            "discovery.type": "single-node",
            "path.data": str(folder / "data"),
            "path.logs": str(folder / "logs"),
            "cluster.routing.allocation.disk.threshold_enabled": False,
            # Far below the default of 100 MB, so that a small load shows whether a recipe stays under a limit.
            "http.max_content_length": "8mb",
        }
        shutil.copytree(home / "config", config)
        Path(config, "opensearch.yml").write_text(json.dumps(settings))
        # The JVM's own logs would go into the installation.
        options = Path(config, "jvm.options").read_text().splitlines()
        Path(config, "jvm.options").write_text("".join(line + "\n" for line in options if "logs/" not in line))
        if user:
            for path in [config, *config.iterdir()]:
                shutil.chown(path, user)
        env = {
            "PATH": os.defpath,
            "OPENSEARCH_JAVA_HOME": str(prefix / "lib/jvm"),
            "OPENSEARCH_PATH_CONF": str(config),
            "OPENSEARCH_TMPDIR": str(folder),
            "OPENSEARCH_JAVA_OPTS": "-XX:TieredStopAtLevel=1",
        }
        with Path(folder, "output").open("w") as output:
            command = [home / "bin/opensearch"]
            server = subprocess.Popen(command, user=user, cwd=folder, env=env, stdout=output, stderr=output)
        try:
            engine, deadline = OpenSearch(f"http://127.0.0.1:{port}"), time.monotonic() + 300
            while not is_up(engine):
                assert server.poll() is None and time.monotonic() < deadline, Path(folder, "output").read_text()
                time.sleep(0.5)
            yield engine
        finally:
            server.terminate()
            server.wait()


def is_up(engine: OpenSearch) -> bool:
    try:
        return bool(engine.request("GET", "/_cluster/health").get("status") == "green")
    except OSError:
        return False
