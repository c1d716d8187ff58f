# shellcheck shell=bash
# Finds or installs the tools that ./run needs. What is on PATH comes first; the rest goes into
# .tools and node_modules.

# It must equal the library's version exactly, so the lock file is its one source.
WASM_BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
OLDEST_WASM_OPT=121
MKDOCS_MATERIAL_VERSION=9.8.3
REEDSOLO_VERSION=1.7.0
GALOIS_VERSION=0.5.0
RUFF_VERSION=0.17.8
MYPY_VERSION=2.5.0
MATURIN_VERSION=1.17.3
ANYWIDGET_VERSION=0.11.0
CARGO_FUZZ_VERSION=0.13.2
# What scripts/check-wheel.sh installs beside the wheel.
# shellcheck disable=SC2034
PYTHON_TEST_TOOLS=(
  pytest==9.2.0 "mypy==$MYPY_VERSION" "galois==$GALOIS_VERSION"
  "anywidget==$ANYWIDGET_VERSION" jupyterlab==4.7.0 ipywidgets==8.1.9 ipykernel==7.4.0
)

# Ours come first, since one is installed only where the one on PATH is missing or will not do.
export PATH="$PWD/.tools/bin:$PATH:$PWD/node_modules/.bin:$PWD/.tools/actionlint/bin"

say() { printf '\n==> %s\n' "$*"; }
has() { command -v "$1" >/dev/null 2>&1; }

give_up() {
  printf '\n%s\nThis would do it:\n\n    %s\n\n' "$1" "$2" >&2
  exit 1
}

# install WHAT HOW_LONG COMMAND...
install() {
  local what=$1 how_long=$2
  shift 2
  say "Installing $what ($how_long)"
  "$@" || give_up "Could not install $what." "$*"
}

# Prints the first number in a tool's version, or nothing if the tool is missing.
version_of() { "$1" --version 2>/dev/null | grep -Eo '[0-9]+(\.[0-9]+)*' | head -n 1 || true; }

is_at_least() { [ -n "$1" ] && [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

need_rust() {
  has cargo || give_up "Rust is not installed." "curl --proto '=https' -sSf https://sh.rustup.rs | sh"
  [ -d "$(rustc --print target-libdir --target wasm32-unknown-unknown)" ] ||
    install "Rust's WebAssembly target" "a few seconds" rustup target add wasm32-unknown-unknown
}

need_packages() {
  has npm || give_up "Node is not installed; version 20 or later is needed." "sudo apt-get install nodejs npm   # or see nodejs.org"
  [ node_modules/.package-lock.json -nt package-lock.json ] ||
    install "wasm-opt and the other npm packages" "under a minute" npm ci --no-audit --no-fund
}

# Lightly optimised: wasm-bindgen then runs four times as fast, and still compiles quickly.
install_crate() {
  install "$1 $2" "$3" env CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
    cargo install "$1" --version "$2" --bin "${1%-cli}" --locked --force --root .tools
}

need_build_tools() {
  need_rust
  need_packages
  [ "$(version_of wasm-bindgen)" = "$WASM_BINDGEN_VERSION" ] ||
    install_crate wasm-bindgen-cli "$WASM_BINDGEN_VERSION" "under 3 minutes, once"
  if ! is_at_least "$(version_of wasm-opt)" "$OLDEST_WASM_OPT"; then
    mkdir -p .tools/bin
    ln -sf ../../node_modules/.bin/wasm-opt .tools/bin/wasm-opt
  fi
}

# Works only where it needs no password.
install_from_apt() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  has apt-get && ${as_root[@]+"${as_root[@]}"} sh -c "apt-get update -qq && apt-get install -qq -y --no-install-recommends $1"
}

# Sets CHROMIUM, which scripts/chromium.js reads. Left empty, Playwright uses its own.
# The headless shell comes first: it builds no window for each test, which saves about a third of their time.
find_browser() {
  local candidate
  for candidate in "${CHROMIUM:-}" chromium-headless-shell chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if CHROMIUM=$(command -v "$candidate"); then
      export CHROMIUM
      return 0
    fi
  done
  node -e 'import("@playwright/test").then((test) => fs.accessSync(test.chromium.executablePath()))' 2>/dev/null
}

need_browser() {
  need_packages
  find_browser && return
  say "Installing Chromium (about a minute)"
  { install_from_apt chromium-headless-shell || install_from_apt chromium || playwright install chromium; } && find_browser && return
  give_up "Could not install Chromium. CHROMIUM may name one that you have." "sudo apt-get install chromium"
}

# Sets FIREFOX, which tests/browser/firefox.spec.js reads.
find_firefox() {
  local candidate
  for candidate in "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
    if FIREFOX=$(command -v "$candidate"); then
      export FIREFOX
      return 0
    fi
  done
  return 1
}

need_firefox() {
  find_firefox && return
  say "Installing Firefox (about a minute)"
  install_from_apt firefox-esr && find_firefox && return
  give_up "Could not install Firefox. FIREFOX may name one that you have." "sudo apt-get install firefox-esr"
}

# WebKitGTK, which tests/browser/webkit.spec.js drives. It exists for Linux only, so elsewhere that test is skipped.
need_webkit() {
  [ "$(uname)" = Linux ] || return 0
  has WebKitWebDriver && has xvfb-run && has xauth && return
  say "Installing WebKit (about two minutes)"
  install_from_apt "webkit2gtk-driver xvfb xauth" || give_up "Could not install WebKit." "sudo apt-get install webkit2gtk-driver xvfb xauth"
}

# The tests compile the exported LaTeX, and read the PDFs with Poppler.
need_tex() {
  has pdflatex && has pdftotext && return
  say "Installing TeX (about a minute)"
  install_from_apt "texlive-latex-base poppler-utils" ||
    give_up "Could not install TeX." "sudo apt-get install texlive-latex-base poppler-utils   # or brew install texlive poppler"
}

need_fuzzer() {
  need_rust
  has cargo-fuzz || install_crate cargo-fuzz "$CARGO_FUZZ_VERSION" "about a minute, once"
}

# need_python_packages FOLDER WHAT PIP_ARGUMENT...
need_python_packages() {
  local folder=.tools/$1 what=$2
  shift 2
  [ -f "$folder/installed" ] && [ "$(cat "$folder/installed")" = "$*" ] && return
  python3 -m venv "$folder" 2>/dev/null || { install_from_apt python3-venv && python3 -m venv "$folder"; } ||
    give_up "Python 3 is needed, for $what." "sudo apt-get install python3-venv"
  install "$what" "under a minute" "$folder/bin/pip" install --quiet "$@"
  echo "$*" >"$folder/installed"
}

# The browser tests paste a snippet into a real MkDocs site.
need_mkdocs() { need_python_packages mkdocs "MkDocs Material" "mkdocs-material==$MKDOCS_MATERIAL_VERSION"; }

# tests/peers exchanges blocks with them.
need_peers() { need_python_packages peers "reedsolo and galois" "reedsolo==$REEDSOLO_VERSION" "galois==$GALOIS_VERSION"; }

need_maturin() { need_python_packages maturin maturin "maturin==$MATURIN_VERSION"; }

need_actionlint() {
  has actionlint && return
  if has micromamba; then
    install actionlint "a few seconds" micromamba create --yes --quiet --prefix "$PWD/.tools/actionlint" --channel conda-forge actionlint
  elif has go; then
    install actionlint "about a minute" env GOBIN="$PWD/.tools/bin" go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.7
  else
    give_up "actionlint is missing, and so are micromamba and Go, which could install it." "brew install actionlint   # or sudo apt-get install golang-go"
  fi
}

need_linters() {
  need_rust
  need_packages
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 ||
    install "rustfmt and clippy" "a few seconds" rustup component add rustfmt clippy
  need_actionlint
  need_python_packages ruff ruff "ruff==$RUFF_VERSION"
  need_python_packages mypy mypy "mypy==$MYPY_VERSION" "anywidget==$ANYWIDGET_VERSION"
  has shellcheck && return
  say "Installing shellcheck (under a minute)"
  install_from_apt shellcheck || give_up "Could not install shellcheck." "sudo apt-get install shellcheck   # or brew install shellcheck"
}
