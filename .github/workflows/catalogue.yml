name: Catalogue

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  review:
    runs-on: ubuntu-latest
    env:
      PITCHLINE: node dist/bin/pitchline.js
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Install
        run: npm run compile

      - name: Check the sources
        run: $PITCHLINE check --format github --max-warnings 0

      # The steps below run after a failure too, since that is when a reviewer needs them most.
      - name: Fail on stale output
        if: ${{ !cancelled() }}
        run: $PITCHLINE build --check

      - name: Put the diff in the job summary
        if: ${{ !cancelled() }}
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: |
          if git cat-file -e "$BASE:sources" 2>/dev/null; then
            mkdir "$RUNNER_TEMP/base"
            git archive "$BASE" sources | tar -x -C "$RUNNER_TEMP/base"
            $PITCHLINE diff "$RUNNER_TEMP/base/sources" sources --format markdown >> "$GITHUB_STEP_SUMMARY"
          else
            echo "There are no earlier sources to compare with." >> "$GITHUB_STEP_SUMMARY"
          fi

      - name: Build the reports
        if: ${{ !cancelled() }}
        # Status 1 means open errors, and the reports that show them are written all the same.
        run: $PITCHLINE build --out "$RUNNER_TEMP/site" || [ $? = 1 ]

      - name: Upload the reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: reports
          path: ${{ runner.temp }}/site/reports
