#!/usr/bin/env bash
# Fuzzes each parser for a number of seconds, on one core. A failing input is kept in fuzz/artifacts.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=$1

mkdir -p fuzz/corpus/{problem,link,mine}
for choice in {a..z}; do
  printf '%s{"kind": "result", "polynomial": "x + 1", "errors": [0, 1]}\n{"index": 1, "locator": [1, 2]}' "$choice" > "fuzz/corpus/mine/seed-$choice"
done
split -l 1 tests/input/problems.jsonl fuzz/corpus/problem/seed-
node -e '
  fs.readFileSync("tests/input/problems.jsonl", "utf8").trim().split("\n").forEach((json, index) => {
    const packed = zlib.deflateSync(json).toString("base64url");
    fs.writeFileSync("fuzz/corpus/link/seed-" + index, "v=1&at=round=1/row=2/in/divide&p=" + packed);
  });'

# The crate has no unsafe code, so it needs no sanitizer, and then no nightly Rust.
status=0
for target in $(cargo fuzz list); do
  cargo fuzz run --sanitizer none "$target" -- -dict=tests/input/pieces.dict \
    -max_total_time="$seconds" -max_len=1024 -timeout=20 -malloc_limit_mb=512 -rss_limit_mb=1024 || status=1
done
exit "$status"
