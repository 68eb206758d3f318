.PHONY: setup setup-dev

setup: ## install the compiler and libraries that are missing
	@missing=$$($(PROBE) missing) && bash scripts/install_packages.sh $$missing

setup-dev: ## also install the linters, clang and the other tools of CI
	@$(MAKE) setup setup-report setup-coq
	@bash scripts/install_packages.sh git clang clang-runtime clang-format clang-tidy shellcheck \
	    eslint gcovr gp jsonschema jq parallel dpkg-dev time
	@! command -v apt-get >/dev/null || bash scripts/install_packages.sh lintian
