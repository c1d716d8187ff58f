#!/usr/bin/env bash
# Uses the crate as others would, outside the checkout: installed from git, and as a packaged dependency.
set -euo pipefail
cd "$(dirname "$0")/.."
# Kept between runs, so that the dependencies compile once.
export CARGO_TARGET_DIR="$PWD/target/outside" CARGO_PROFILE_DEV_DEBUG=0
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# A repository of the working tree, so that what is not yet committed is checked too.
mkdir "$outside/repository"
cp -R Cargo.toml Cargo.lock README.md LICENSE benches src tests www "$outside/repository"
mkdir "$outside/repository/python"
cp -R python/Cargo.toml python/build.rs python/src "$outside/repository/python"
cd "$outside/repository"
git init --quiet
git add --all
git -c user.name=check -c user.email=check@example.invalid -c commit.gpgsign=false commit --quiet --message check
cargo package --quiet --locked --no-verify --package decodelab

cd "$outside"
cargo install --quiet --locked --debug --git "file://$outside/repository" --root installed decodelab
echo '{"code": {"family": "rs", "field": "GF(7)", "points": [0, 1, 2, 3], "degree": 1},
       "word": [1, 2, 0, 4], "decoder": {"name": "gao"}}' | installed/bin/decodelab solve - | tee result
grep -qF '"text":"x + 1"' result

mkdir -p crate program/src
tar -xzf "$CARGO_TARGET_DIR"/package/decodelab-"$(installed/bin/decodelab --version | cut -d ' ' -f 2)".crate -C crate --strip-components 1
cp crate/Cargo.lock program
cat >program/Cargo.toml <<'TOML'
[package]
name = "program"
edition = "2024"

[dependencies]
decodelab = { path = "../crate", default-features = false }
TOML
cat >program/src/main.rs <<'RUST'
use decodelab::{FiniteField, Poly, ReedSolomon, Word};

fn main() -> decodelab::Result<()> {
    let field = FiniteField::new(7)?;
    let code = ReedSolomon::new(field.clone(), vec![0, 1, 2, 3], 1)?;
    let decoded = code.decode_gao(&Word::new(vec![1, 2, 0, 4]))?.expect("one error is corrected");
    assert_eq!(decoded.message, Poly::new(&field, vec![1, 1]));
    Ok(())
}
RUST
cargo run --quiet --manifest-path program/Cargo.toml
echo "The crate installs from git and works as a package."
