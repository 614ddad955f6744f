#!/bin/sh
# Installs the browsers and peer solvers that the tests use, where it can
# (Debian, as root). Elsewhere it names what is missing; those tests then skip.
set -eu

has() {
	for program; do
		command -v "$program" >/dev/null && return 0
	done
	return 1
}

missing() {
	has chromium chromium-browser google-chrome || printf ' chromium'
	has firefox-esr firefox || printf ' firefox-esr'
	has WebKitWebDriver || printf ' webkit2gtk-driver'
	has xvfb-run || printf ' xvfb xauth'
	for program in minisat cadical picosat qqwing npm; do
		has "$program" || printf ' %s' "$program"
	done
}

if [ -n "$(missing)" ] && [ "$(id -u)" = 0 ] && has apt-get; then
	echo "Installing:$(missing)"
	# shellcheck disable=SC2046 # one word a package
	{ apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq fonts-liberation fonts-dejavu-core $(missing); } >/dev/null ||
		echo "The installation failed." >&2
fi
if has npm && [ ! -d node_modules/axe-core ]; then
	npm ci --no-audit --no-fund || echo "Missing: axe-core. The accessibility test will be skipped." >&2
fi
if [ -n "$(missing)" ]; then
	echo "Missing:$(missing). The tests that need them will be skipped." >&2
fi
