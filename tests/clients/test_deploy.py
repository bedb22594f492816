"""The files in deploy/, as far as they can be checked without running them."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

DEPLOY = Path(__file__).parents[2] / "deploy"
MANIFESTS = ["deployment.yaml", "service.yaml", "disruption-budget.yaml"]


def output(*command):
    run = subprocess.run(command, cwd=DEPLOY, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout + run.stderr


def test_dockerfile():
    assert output("hadolint", "Dockerfile") == ""


def test_compose_file():
    schema = "--builtin-schema=vendor.compose-spec"
    assert "ok" in output("check-jsonschema", schema, "compose.yaml")


def test_a_reloaded_container_comes_back_after_a_reboot():
    assert re.search(r"^ +restart: always$", (DEPLOY / "compose.yaml").read_text(), re.MULTILINE)


@pytest.mark.parametrize("name", MANIFESTS)
def test_kubernetes_manifest(name):
    assert "passed" in output("kubernetes-validate", "--strict", f"kubernetes/{name}")


@pytest.mark.skipif(not shutil.which("systemd-analyze"), reason="needs systemd")
def test_systemd_unit(tmp_path):
    unit, text = tmp_path / "linga.service", (DEPLOY / "linga.service").read_text()
    unit.write_text(text.replace("/usr/local/bin/linga", os.environ["LINGA"]))
    assert "linga.service" not in output("systemd-analyze", "verify", unit)
    output("systemd-analyze", "security", "--offline=true", "--threshold=15", unit)


def test_every_variable_is_a_setting():
    files = [path for path in DEPLOY.rglob("*") if path.is_file()]
    used = set(re.findall(r"LINGA_\w+", "".join(map(Path.read_text, files))))
    known = re.findall(r"LINGA_\w+", output(os.environ["LINGA"], "serve", "--help"))
    assert used and used <= set(known)
