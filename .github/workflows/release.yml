# Builds each bundle on its own system and tries it there. For a tag, it then puts them in a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  bundle:
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older Linux, as the NLopt binding needs a C library that is no older than its builder's.
          - {os: ubuntu-22.04, java: '25', nlopt: auto}
          - {os: windows-2022, java: '17', nlopt: 'off'}
          - {os: macos-15, java: '25', nlopt: 'off'}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      ARDLS_NLOPT: ${{ matrix.nlopt }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - name: Make the bundle, and try it
        run: |
          bundle=$(bin/package --jdk "$JAVA_HOME")
          bin/try-bundle "$bundle"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: .build/packages/
          include-hidden-files: true
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: bundle
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: packages
          merge-multiple: true
      - name: Check the sums, and make a draft release
        working-directory: packages
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -c ./*.sha256
          gh release create "$GITHUB_REF_NAME" ./* --draft --verify-tag --title "ARDLS ${GITHUB_REF_NAME#v}" \
            --notes "Unpack the bundle for your system, and double-click Start ARDLS. CHANGELOG.md in it lists what has changed."
