# A workflow for GitHub Actions that verifies your own claims. It takes padecert's source from
# padecert/ in your repository, such as a submodule, the claims from claims/, and your text from
# paper.tex. It has not been run on GitHub.
on: [push, pull_request]
jobs:
  verify:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          submodules: true
      - run: make -C padecert setup install PREFIX="$HOME/.local"
      - run: ~/.local/bin/padecert verify --lemmas claims --out run
      - run: ~/.local/bin/padecert compare --lemmas claims paper.tex
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: verification
          path: run/
