# `make demo` and `make test` are all that a newcomer needs. Each first installs what is missing.

export NRD_GATEWAY_VENV := $(CURDIR)/target/venv
BENCH_VENV := target/bench-venv

.PHONY: demo test lint bench soak fuzz optimised package build-packages test-tools load-tools bench-tools measured

# To keep state for incremental builds would add a tenth to the first.
demo: build-packages
	@test -x target/debug/nrd-gateway || echo "The first build is slow: 4 to 10 minutes on two cores. Later ones take seconds."
	CARGO_INCREMENTAL=0 cargo run --locked -- demo

test: test-tools
	earlier=$$(scripts/build-earlier) && env $${earlier:+NRD_GATEWAY_EARLIER="$$earlier"} cargo test --locked --workspace

lint: test-tools
	cargo fmt --all --check
	rustfmt --edition 2024 --check .fuzz/targets/*.rs
	cargo clippy --locked --workspace --all-targets -- -D warnings
	$(NRD_GATEWAY_VENV)/bin/ruff check .
	$(NRD_GATEWAY_VENV)/bin/ruff format --check .
	$(NRD_GATEWAY_VENV)/bin/mypy --strict --cache-dir target/mypy gateway/portal/sdk
	shellcheck .ci/run scripts/* deploy/debian/postinst deploy/debian/prerm deploy/debian/postrm
	cd tests/interop && npx --no-install eslint .

# GATEWAY names a binary to measure in place of a release build.
# PARTS chooses among: peers, workers, systems, policy, trail, fleet, years, walk, lists, pages, sessions, and earlier (with EARLIER=<another build>).
bench: bench-tools measured
	$(BENCH_VENV)/bin/python tests/bench/main.py $(PARTS)

soak: bench-tools measured
	$(BENCH_VENV)/bin/python tests/bench/main.py soak

fuzz: build-packages
	scripts/fuzz

optimised: load-tools
	scripts/build-optimised

package: optimised
	scripts/build-deb target/optimised/nrd-gateway

build-packages:
	@scripts/install-packages build

test-tools:
	@scripts/install-packages build test
	@scripts/install-python $(NRD_GATEWAY_VENV) tests/interop/requirements.txt
	@scripts/install-node tests/interop

bench-tools: load-tools
	@scripts/install-packages bench

load-tools:
	@scripts/install-packages build load
	@scripts/install-python $(BENCH_VENV) tests/bench/requirements.txt

measured: build-packages
	$(if $(GATEWAY),,cargo build --locked --release)
