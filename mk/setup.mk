.PHONY: setup setup-test setup-dev

setup: ## install the compiler and libraries that are missing
	@missing=$$($(PROBE) missing) && bash scripts/install_packages.sh $$missing

setup-test: ## also install each optional tool that a test needs, so that none is skipped
	@$(MAKE) setup-coq setup-report
	@bash scripts/install_packages.sh gp jsonschema jq parallel time

setup-dev: ## also install the linters, clang and the other tools of CI
	@$(MAKE) setup-test
	@bash scripts/install_packages.sh git clang clang-runtime clang-format clang-tidy shellcheck \
	    eslint gcovr dpkg-dev
	@! command -v apt-get >/dev/null || bash scripts/install_packages.sh lintian
