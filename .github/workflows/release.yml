name: Release

on:
  push:
    branches: [main]

concurrency: release

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  # Opens a pull request that applies the pending changesets. With none pending, it publishes at
  # once. So it is off until the owner sets the variable: docs/contributing.md has the steps.
  release:
    if: vars.PUBLISH_TO_NPM == 'true'
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm trusts this workflow by its identity, so there is no token to keep.
      id-token: write
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          # Trusted publishing needs npm 11.5.1 or later, which comes with this Node.
          node-version: 24
      - run: npm run setup
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
