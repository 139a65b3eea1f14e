name: Checks

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          # The checks build each release from its commit.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: bash .ci/run
