# A workflow for GitHub Actions that splits a long run into four shards, and merges them. It has
# not been run on GitHub.
on: workflow_dispatch
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        k: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - run: make setup verify S_MAX=2000 SHARD=${{ matrix.k }}/4
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.k }}
          path: build/work/shards/
  merge:
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
          path: build/work/shards/
      - run: make setup merge S_MAX=2000
