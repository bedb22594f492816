"""Tests the binary in $LINGA on PostgreSQL, and on OpenSearch too if $OPENSEARCH is a conda environment with it."""

import os
from collections.abc import Iterator
from pathlib import Path

import engines
import pytest

NAMES = ["postgres", "opensearch"] if "OPENSEARCH" in os.environ else ["postgres"]


@pytest.fixture(scope="session")
def postgres() -> Iterator[engines.Postgres]:
    with engines.postgres() as engine:
        yield engine


@pytest.fixture(scope="session")
def opensearch() -> Iterator[engines.OpenSearch]:
    if "opensearch" not in NAMES:
        pytest.skip(".ci/steps/opensearch.sh runs this")
    with engines.opensearch(Path(os.environ["OPENSEARCH"])) as engine:
        yield engine


@pytest.fixture(scope="session")
def every_engine(request: pytest.FixtureRequest) -> list[engines.Engine]:
    return [request.getfixturevalue(name) for name in NAMES]


@pytest.fixture(params=NAMES)
def engine(request: pytest.FixtureRequest) -> engines.Engine:
    found: engines.Engine = request.getfixturevalue(request.param)
    return found
