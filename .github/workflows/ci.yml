name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # A desktop test that cannot run fails, where elsewhere it skips.
      BELLPOST_REQUIRE_ELECTRON: 1
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm

      - name: Run every check
        if: runner.os == 'Linux'
        # Ubuntu keeps from an unpackaged Electron the user namespaces that its sandbox is made of.
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          .ci/run

      - name: Run the tests
        if: runner.os != 'Linux'
        shell: bash
        run: |
          npm ci
          npm run format:check
          npx install-electron
          npm test

      - uses: actions/upload-artifact@v7
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
          if-no-files-found: ignore

  installer:
    if: github.ref_type == 'tag'
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, extension: AppImage }
          - { os: windows-latest, extension: exe }
          - { os: macos-latest, extension: dmg }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: npm run package
      - uses: actions/upload-artifact@v7
        with:
          name: installer-${{ runner.os }}
          path: release/*.${{ matrix.extension }}
          if-no-files-found: error
