# Builds and smoke-tests the jar and the installer on each system. A tag such as v1.0.0 also drafts a release with them.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: ubuntu-22.04, type: deb }
          - { system: windows-2022, type: msi }
          - { system: macos-14, type: dmg }
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 25, cache: maven }
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot xvfb
      - run: mvn --batch-mode --no-transfer-progress package -Dinstaller
      - run: src/package/smoke-test.sh
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.type }}
          path: target/installer/*.${{ matrix.type }}
          if-no-files-found: error
      - if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with: { name: jar, path: target/mgx.jar }

  draft:
    if: startsWith(github.ref, 'refs/tags/')
    needs: installer
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { path: files, merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" files/* --draft --repo "$GITHUB_REPOSITORY" --title "$GITHUB_REF_NAME" --notes ""
        env:
          GH_TOKEN: ${{ github.token }}
