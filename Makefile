.PHONY: run build package packed site browsers quick test test-go test-wasm test-js test-browser test-hosts \
	ci ci-go ci-rest lint lint-go lint-js bridge format surface bench fuzz clean

BIN := node_modules/.bin
# With -trimpath, as in the build, so that everything shares one compiled copy of each package.
WASM := GOOS=js GOARCH=wasm GOFLAGS="$$(go env GOFLAGS) -trimpath"
NODE_TEST := node --import tsx --test --test-reporter=spec
INSTALLED := node_modules/.package-lock.json
JS_TESTS = $(shell find js www -name '*.test.ts') $(wildcard test/*.test.ts)
QUICK_JS_TESTS = $(filter-out js/limits.test.ts,$(wildcard js/*.test.ts)) js/worker/worker.test.ts js/formats/write.test.ts
# In `make ci`, the browser's tests get a core first. They are the longest, and the only ones with short time-outs.
NICE := nice -n 5
export KECS_SHARED ?= $(abspath ../shared)

run: build
	$(BIN)/vite preview www

build: site

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts

package: $(INSTALLED)
	$(BIN)/tsx scripts/build.ts

packed: package
	$(BIN)/tsx scripts/pack.ts

site: package
	$(BIN)/vite build www

browsers: $(INSTALLED)
	$(BIN)/tsx scripts/install-browsers.ts

# What can be checked in under a minute: no browser, no real graph, and no test of memory or of the tarball.
quick:
	KECS_SHARED=none $(MAKE) -j2 lint-js test-go test-js GO_TEST_FLAGS=-short JS_TESTS='$(QUICK_JS_TESTS)'

test: test-go test-wasm test-js test-browser

# Lint and every test, in two lanes, for `make -j`. The second starts with what needs neither npm nor a browser.
ci: test-browser ci-rest

ci-go:
	$(MAKE) -j1 lint-go test-go test-wasm

ci-rest: ci-go packed
	$(MAKE) -j1 --old-file=packed lint-js test-js

# lint-go does the vetting.
test-go:
	$(NICE) go test -vet=off $(GO_TEST_FLAGS) ./...

test-wasm:
	$(NICE) go build -o build/postlink ./scripts/postlink
	$(WASM) $(NICE) go test -vet=off -short ./kecs/... ./scripts/postlink \
		-exec "'$(CURDIR)/build/postlink' -run '$$(go env GOROOT)/lib/wasm/go_js_wasm_exec'"

test-js: packed
	$(NICE) $(BIN)/tsx scripts/test-js.ts $(JS_TESTS)

test-browser: export QUICK_BUILD = 1
test-browser: browsers site packed
	$(BIN)/playwright test

# Next.js, Jest, React, Bun and Deno. They are 700 MB to install, so `make test` leaves them out.
test-hosts: packed browsers test/hosts/$(INSTALLED)
	$(NODE_TEST) --test-concurrency=1 test/hosts/*.test.ts

test/hosts/$(INSTALLED): test/hosts/package-lock.json
	cd test/hosts && npm ci --ignore-scripts

lint: lint-go lint-js

lint-go:
	@unformatted=$$(gofmt -l kecs wasm scripts); test -z "$$unformatted" || { echo "gofmt: $$unformatted"; exit 1; }
	$(NICE) go run ./scripts/bridge -check
	$(NICE) go vet ./...
	$(WASM) $(NICE) go vet ./wasm ./scripts/postlink
	$(NICE) go tool staticcheck ./...
	staticcheck=$$(go tool -n staticcheck) && $(WASM) $(NICE) "$$staticcheck" ./wasm ./scripts/postlink

lint-js: $(INSTALLED)
	$(NICE) $(BIN)/biome check --error-on-warnings
	$(NICE) $(BIN)/tsc -p js
	$(NICE) $(BIN)/tsc -p www

# Both sides of the bridge, from the operations that wasm/*.go declares.
bridge:
	go run ./scripts/bridge

format: $(INSTALLED) bridge
	gofmt -w kecs wasm scripts
	$(BIN)/biome check --write

# PEER, AUGMENTER and READER name outside programs to time beside ours: see docs/performance.md.
bench: site browsers
	mkdir -p build
	go run ./kecs/internal/cmd/bench -peer '$(PEER)' -augmenter '$(AUGMENTER)' \
		-js 'node --import tsx bench/compute.ts' -plot build/growth.svg
	go run ./kecs/internal/cmd/oracles
	$(BIN)/tsx bench/bridge.ts
	$(BIN)/tsx bench/command.ts '$(READER)'
	$(BIN)/tsx bench/repair.ts
	$(BIN)/tsx bench/app.ts
	$(BIN)/tsx bench/loading.ts

# At a release, once package.json has its version: records its public surface for test/surface.test.ts.
surface: package
	$(BIN)/tsx scripts/surface/record.ts

FUZZ_SECONDS ?= 600
fuzz: package
	go test ./kecs -run '^$$' -fuzz FuzzEdits -fuzzminimizetime 5x -fuzztime $(FUZZ_SECONDS)s
	go test ./kecs/internal/sparsifier -run '^$$' -fuzz FuzzOperations -fuzzminimizetime 5x -fuzztime $(FUZZ_SECONDS)s
	go test ./kecs/internal/hdt -run '^$$' -fuzz FuzzOperations -fuzzminimizetime 5x -fuzztime $(FUZZ_SECONDS)s
	FUZZ_SECONDS=$(FUZZ_SECONDS) $(NODE_TEST) $$(find js www -name '*.fuzz.test.ts')

clean:
	rm -rf build dist www/dist test-results
