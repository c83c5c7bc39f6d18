name: Code

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian's apt has Chromium itself, where Ubuntu's has only a stub for a snap.
    container: node:24-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "*"
      - run: .ci/run
