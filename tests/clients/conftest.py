"""Runs the binary in $LINGA as a service on loopback."""

import contextlib
import json
import os
import subprocess
import time

import pytest

# No client may send a request for loopback through a proxy.
os.environ["no_proxy"] = os.environ["NO_PROXY"] = "127.0.0.1"


@contextlib.contextmanager
def started(log, *args, listen="127.0.0.1:0"):
    """The process of a service, and its URL."""
    command = [os.environ["LINGA"], "serve", "--listen", listen, *args]
    with log.open("w") as stderr:
        process = subprocess.Popen(command, stderr=stderr, env={})
    try:
        while "\n" not in log.read_text():
            assert process.poll() is None, log.read_text()
            time.sleep(0.02)
        yield process, "http://" + json.loads(log.read_text().splitlines()[0])["address"]
    finally:
        process.kill()
        process.wait()
    assert '"panic"' not in log.read_text()


@contextlib.contextmanager
def running(log, *args):
    with started(log, *args) as (_, url):
        yield url


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The URL of a service with the default settings."""
    with running(tmp_path_factory.mktemp("service") / "log") as url:
        yield url


@pytest.fixture
def keyed_server(tmp_path):
    """The URL of a service whose API key is "s3cret"."""
    with running(tmp_path / "log", "--api-key", "s3cret") as url:
        yield url
