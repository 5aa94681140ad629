name: test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      # With CI set, a test fails if its data or peer is missing. Only .ci/run installs the peers.
      - run: env -u CI npm test -- --all
      - name: Run a study from PowerShell
        shell: pwsh
        run: npm run -s cli "--" study data/example-regions.csv --test-days 13 --out study
