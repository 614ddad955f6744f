PORT ?= 8000
PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
BIN := bin
DIST := dist
GOBUILD := go build -trimpath
FILTERS := sud2sat sud2sat2 sud2sat3 sat2sud
GOLANGCI_VERSION := v2.16.0
GOLANGCI := $(CURDIR)/.tools/$(GOLANGCI_VERSION)/golangci-lint
# Not ./..., which would take in any Go code that node_modules happens to hold.
PACKAGES := . ./app/... ./cmd/... ./e2e/... ./internal/... ./solver/... ./tools/... ./wasm/... ./web/...

# So that no C compiler is needed, and the binaries are static.
export CGO_ENABLED := 0

.PHONY: run test lint dist build install bench release screenshots test-tools linter clean

run:
	@go build -o bin/web ./web
	@exec bin/web serve -port $(PORT)

dist:
	go run ./web build -out "$(DIST)"

build:
	$(GOBUILD) -ldflags "-X main.version=$(VERSION)" -o "$(BIN)/sudokusat" ./cmd/sudokusat
	for filter in $(FILTERS); do ln -sf sudokusat "$(BIN)/$$filter"; done

# `sudokusat serve` looks for the site from where the program is, so the tree can be moved.
install:
	umask 022 && $(MAKE) build dist BIN="$(DESTDIR)$(PREFIX)/bin" DIST="$(DESTDIR)$(PREFIX)/share/sudokusat/site"

test: test-tools
	go test -timeout 20m $(PACKAGES)

test-tools:
	@sh scripts/test-tools.sh

lint: linter node_modules/.package-lock.json
	go vet $(PACKAGES)
	GOOS=js GOARCH=wasm go vet ./wasm
	$(GOLANGCI) run $(PACKAGES)
	GOOS=js GOARCH=wasm $(GOLANGCI) run ./wasm/... ./app/...
	npx eslint .
	npx tsc --checkJs -p tsconfig.json
	npx tsc --checkJs -p tsconfig.sw.json

linter: $(GOLANGCI)

$(GOLANGCI):
	GOBIN=$(dir $@) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

node_modules/.package-lock.json: package-lock.json
	npm ci --no-audit --no-fund

bench: build test-tools
	go run ./tools/bench $(PEERS)
	go test ./e2e -count 1 -run '^TestBudgets' -v -bench-page

screenshots: test-tools
	go test ./e2e -count 1 -run '^TestScreenshots$$' -screenshots $(CURDIR)/screenshots

release: dist
	rm -rf release
	go run ./tools/release -version $(VERSION)

clean:
	rm -rf bin dist release screenshots
