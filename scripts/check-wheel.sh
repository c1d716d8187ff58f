#!/usr/bin/env bash
# Uses the Python package as others would: builds a wheel from its sdist, installs that in a fresh virtual
# environment, and runs python/tests there. The browser tests use the environment too. Arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
# shellcheck source=scripts/tools.sh
source scripts/tools.sh
need_maturin

target=${CARGO_TARGET_DIR:-$PWD/target}
folder=$target/python maturin=$PWD/.tools/maturin/bin/maturin
rm -rf "$folder"
mkdir -p "$folder/source"
python3 -m venv "$folder/venv"
pip_install() { "$folder/venv/bin/pip" install --quiet --no-compile --disable-pip-version-check "$@"; }

# The tools download while the wheel compiles.
pip_install "${PYTHON_TEST_TOOLS[@]}" &
tools=$!
"$maturin" sdist --manifest-path python/Cargo.toml --out "$folder"
# The archive's dates are fixed, and Cargo would take changed files for old ones.
tar -xmzf "$folder"/decodelab-*.tar.gz -C "$folder/source" --strip-components 1
# Beside check-crate.sh's builds, whose dependencies it reuses. In the checkout's own folder, Cargo would mistake this copy for the checkout.
(cd "$folder/source" && CARGO_TARGET_DIR=$target/outside CARGO_PROFILE_DEV_DEBUG=0 "$maturin" build --quiet --profile dev --out "$folder")
wait "$tools"
pip_install "$(echo "$folder"/decodelab-*.whl)[notebook]"

DECODELAB=$target/debug/decodelab "$folder/venv/bin/pytest" --quiet -p no:cacheprovider python/tests "$@"
