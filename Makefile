# make run, make test and make lint install whatever they are missing.
SHELL := bash
export PATH := $(CURDIR)/build/tools/go/bin:$(CURDIR)/build/tools/node/bin:$(CURDIR)/frontend/node_modules/.bin:$(PATH)
export GOTOOLCHAIN ?= auto

# nodynamic keeps the HEIC and AVIF decoders from loading system libraries.
TAGS := nodynamic
WINDOW_TAGS := $(TAGS),desktop,production,webkit2_41
LINTER := build/tools/golangci-lint-v2.15.0

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^const Number = "\(.*\)"/\1/p' app/internal/version/version.go)

MODULES := frontend/node_modules/.installed
ART := content/art/app.png
SITE := frontend/dist/index.html
LICENCES := content/credits/code.txt
TYPES := frontend/src/lib/api.gen.ts
SOURCES := frontend/src frontend/*.ts frontend/*.js build/content/*.ts build/e2e build/bench/*.ts build/example-site

.PHONY: run build hub test test-go test-frontend test-journeys test-browser test-window lint bench bench-import screenshots format frontend clean
.PHONY: install package package-linux package-windows release-data
.NOTPARALLEL:

run: build
	@if [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then exec build/bin/pawpass --demo; \
	else echo "There is no display, so open this address in a browser:"; exec build/bin/pawpass serve --demo; fi

build: need-build frontend
	go build -tags $(WINDOW_TAGS) -ldflags '-s -w' -o build/bin/pawpass .

# The same program with no window, and so no GTK.
hub: need-build frontend
	go build -tags $(TAGS) -ldflags '-s -w' -o build/bin/pawpass-hub .

frontend: $(ART) $(SITE) $(LICENCES)

# Under sudo the build is left to the user, whose clone would otherwise fill with root's files.
install:
	@if [ -n "$$SUDO_USER" ] && [ "$$(stat -c %U .)" = "$$SUDO_USER" ]; then sudo -iu "$$SUDO_USER" make -C '$(CURDIR)' build; else $(MAKE) build; fi
	PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' build/package/install.sh pawpass build/bin/pawpass

package: package-linux package-windows

package-linux: need-package build hub
	build/package/deb.sh linux build/bin/pawpass $(VERSION)
	build/package/deb.sh hub build/bin/pawpass-hub $(VERSION)

package-windows: need-windows frontend
	build/package/windows.sh $(VERSION)

# The data folder that every later release must open. Remake it only until this version is released.
release-data: need-build frontend
	go test -tags $(TAGS) ./app/internal/kiosk -run EveryRelease -remake

test: test-go test-frontend test-journeys

test-go: need-test build
	go test -tags $(TAGS) ./...

test-frontend: need-build $(MODULES)
	cd frontend && vitest run

# The browser and window tests together, so that one runs while the other waits.
test-journeys: need-test build build/bin/example-endpoint build/bin/makepack
	playwright test --config build/e2e --project window --project browser

test-browser: need-test build build/bin/example-endpoint build/bin/makepack
	playwright test --config build/e2e --project browser

test-window: need-test build build/bin/example-endpoint build/bin/makepack
	playwright test --config build/e2e --project window

bench-import: need-bench build build/bin/makepack
	tsx build/bench/import.ts

# Every part runs, even after one has missed its goal.
bench: need-bench build build/bin/makepack build/bin/example-endpoint
	go build -tags $(WINDOW_TAGS) -ldflags '-s -w' -o build/bin/empty-window ./build/bench/empty-window
	missed=0; \
	for part in kiosk approval import hold toddler rounds; do tsx build/bench/$$part.ts || missed=1; done; \
	go run -tags $(TAGS) ./app/bench build/bin/pawpass || missed=1; \
	go test -tags $(TAGS) ./app/internal/oidc -run NONE -bench WholeLogins -benchtime 6000x && exit $$missed

lint: need-lint frontend $(TYPES) $(LINTER)
	go vet -tags $(WINDOW_TAGS) ./...
	$(LINTER) run --config build/golangci.yml --build-tags $(WINDOW_TAGS)
	eslint --config frontend/eslint.config.js --max-warnings 0 frontend build
	prettier --config frontend/prettier.config.js --check $(SOURCES)
	cd frontend && svelte-check --fail-on-warnings
	shellcheck build/*.sh .ci/run build/package/*.sh build/package/*/pre* build/package/*/post* \
		app/internal/appliance/files/etc/pawpass/kiosk/session
	flake8 --max-line-length 120 --extend-ignore E203 build/content
	@# The voice's own packages are not installed here, so what they return has no type.
	mypy --strict --ignore-missing-imports --no-warn-return-any --cache-dir build/tools/mypy build/content

screenshots: need-test build
	playwright test --config build/e2e --project screenshots

format: $(MODULES)
	gofmt -w main.go app build
	prettier --config frontend/prettier.config.js --log-level warn --write $(SOURCES)

clean:
	rm -rf build/bin build/results content/art frontend/dist $(TYPES) $(LICENCES)

need-%:
	@build/setup.sh $*

$(MODULES): frontend/package.json frontend/package-lock.json
	@echo "Installing the front end's packages."
	cd frontend && npm ci --ignore-scripts
	ln -sfn ../frontend/node_modules build/node_modules
	touch $@

$(ART): $(MODULES) $(wildcard content/*.json build/content/*.ts)
	tsx build/content/art.ts

$(SITE): $(MODULES) frontend/index.html $(filter-out $(TYPES),$(shell find frontend/src frontend/public content/text -type f))
	cd frontend && vite build --logLevel warn

$(TYPES): $(MODULES) $(shell find app/internal -name '*.go' ! -name '*_test.go')
	set -o pipefail; go run -tags $(TAGS) ./app/internal/api/describe | openapi-typescript --output $@

$(LICENCES): $(MODULES) go.mod build/licences.sh
	licences=$$(build/licences.sh $(WINDOW_TAGS)) && echo "$$licences" > $@

$(LINTER):
	@echo "Installing golangci-lint in build/tools."
	GOBIN=$(CURDIR)/build/tools go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(lastword $(subst -, ,$@))
	mv build/tools/golangci-lint $@

build/bin/example-endpoint: $(wildcard build/example-endpoint/*.go)
	go build -o $@ ./build/example-endpoint

build/bin/makepack: $(shell find app/internal/picture/picturetest -name '*.go')
	go build -tags $(TAGS) -o $@ ./app/internal/picture/picturetest/makepack
