#!/usr/bin/env bash
# Builds the wheel, and tests it with spaCy and Spark in an environment of its own. Arguments go to pytest.
set -euo pipefail
venv=$PWD/target/python-venv

command -v java >/dev/null || { apt-get update -qq && apt-get install -qq -y openjdk-17-jre-headless >/dev/null; }
[ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
export PATH=$venv/bin:$PATH
pip install --quiet --disable-pip-version-check --no-compile -r bindings/python/tests/requirements.txt
rm -rf target/python-wheel
maturin build --quiet --profile dev --out target/python-wheel
pip install --quiet --disable-pip-version-check --force-reinstall target/python-wheel/linga-*-abi3-*.whl
pytest -q -p no:cacheprovider bindings/python/tests "$@"

# The job must also run on Spark 3.5, which goes ahead of the newer one on the path.
spark3=$PWD/target/spark3
[ -d "$spark3" ] ||
  pip install --quiet --disable-pip-version-check --no-compile --target "$spark3" -r bindings/python/tests/requirements-spark3.txt
PYTHONPATH=$spark3 SPARK_HOME=$spark3/pyspark pytest -q -p no:cacheprovider bindings/python/tests/test_spark.py
