# Publishes the site on GitHub Pages, and attaches the one-file page and the Python package to each release.
# Once, under Settings, Pages, choose GitHub Actions as the source.
name: Publish

on:
  push:
    branches: [main]
  release:
    types: [published]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - uses: actions/cache@v5
        with:
          path: .tools
          key: tools-${{ runner.os }}-${{ hashFiles('scripts/tools.sh', 'Cargo.lock') }}
      - run: ./run build
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - uses: actions/upload-artifact@v7
        with:
          name: release-page
          path: dist/decode-lab.html
      - uses: actions/upload-artifact@v7
        with:
          name: notebook-files
          path: python/decodelab/site

  wheels:
    if: github.event_name != 'push'
    needs: build
    strategy:
      matrix:
        include:
          - { runner: ubuntu-latest, target: x86_64, sdist: true }
          - { runner: ubuntu-24.04-arm, target: aarch64 }
          - { runner: macos-latest, target: universal2-apple-darwin }
          - { runner: windows-latest, target: x64 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.10"
      - uses: actions/download-artifact@v7
        with:
          name: notebook-files
          path: python/decodelab/site
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: auto
          args: --release --locked --manifest-path python/Cargo.toml --out wheels
      - if: matrix.sdist
        uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --manifest-path python/Cargo.toml --out wheels
      - name: Try the wheel
        shell: bash
        run: |
          python -m pip install wheels/*.whl pytest
          python -m pytest python/tests/test_codes.py
      - uses: actions/upload-artifact@v7
        with:
          name: release-${{ matrix.target }}
          path: wheels

  pages:
    if: github.event_name != 'release'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5

  attach:
    if: github.event_name == 'release'
    needs: [build, wheels]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: release-*
          merge-multiple: true
          path: files
      - run: gh release upload "$TAG" files/* --clobber --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ github.event.release.tag_name }}
