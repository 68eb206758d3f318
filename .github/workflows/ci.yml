name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner || 'ubuntu-latest' }}
    container: ${{ matrix.image }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          # The linters' findings depend on their version, which this image fixes.
          - { name: debian-12, image: "debian:bookworm", whole: true }
          - { name: debian-sid, image: "debian:sid" }
          - { name: ubuntu }
          - { name: fedora, image: "fedora:latest" }
          - { name: macos, runner: macos-latest }
    steps:
      - if: startsWith(matrix.image, 'debian')
        run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates make
      - if: startsWith(matrix.image, 'fedora')
        run: dnf install -y git make diffutils findutils gawk
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # So that an early failure cannot upload the committed verdict as this run's.
      - run: rm results/dashboard.md results/junit.xml results/summary.json
      - run: make setup verify S_MAX=200
      - name: The outputs are the committed ones
        run: git diff --stat --exit-code -- certs results
      - if: ${{ runner.os == 'Linux' && !matrix.whole }}
        run: make setup-test test TESTS_MAY_SKIP=0
      - if: runner.os == 'macOS'
        run: make setup test
      - if: matrix.whole
        run: bash .ci/run
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results-${{ matrix.name }}
          path: |
            certs/
            results/
