# The tests that sit through real outages, or a long install.
name: Slow tests

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  slow:
    uses: ./.github/workflows/debian.yml
    with:
      job: slow
