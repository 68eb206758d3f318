.PHONY: install uninstall dist deb test-fresh

PREFIX ?= /usr/local## where `make install` puts the files
DESTDIR ?=## a staging folder to put before PREFIX
SUITE ?= trixie## the Debian release for `make test-fresh`
KEEP_ROOT ?=## a new folder in which `make test-fresh` builds and leaves its root
DEB_CACHE ?=## a folder in which `make test-fresh` keeps the packages it downloads

VERSION = $(shell sed -n 's/.*PADECERT_VERSION "\(.*\)"/\1/p' verify/base/version.h)
TARGET_PREFIX = $(call quote,$(DESTDIR)$(PREFIX))

install: all ## install padecert, the checkers, the claims and the manual
	@bash scripts/install.sh $(TARGET_PREFIX) $(BUILD)

uninstall: ## remove what `make install` installed
	@bash scripts/install.sh $(TARGET_PREFIX) --remove

dist: ## make the source tarball, in build/dist/
	@bash scripts/dist.sh $(BUILD) padecert-$(VERSION)

deb: all ## make a Debian package, in build/dist/
	@bash scripts/deb.sh $(BUILD) $(VERSION)

test-fresh: ## run verify, coq, report and test in a minimal Debian root (needs root)
	@bash scripts/test_fresh.sh $(call quote,$(SUITE)) $(call quote,$(KEEP_ROOT)) \
	    $(call quote,$(DEB_CACHE))
