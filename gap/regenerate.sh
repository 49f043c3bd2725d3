#!/bin/sh
# Rewrites fixtures/gap with real GAP. With --check, it only compares.
# FENGRAO may name the command to use.
set -eu
cd "$(dirname "$0")/.."

# Built once: each new fixture would make `cargo run` build again.
if [ -z "${FENGRAO:-}" ]; then
    cargo build --quiet --release
    FENGRAO=${CARGO_TARGET_DIR:-target}/release/fengrao
fi

generate() {
    name=$1
    shift
    "$FENGRAO" gap generate --output "fixtures/gap/$name.toml" "$@"
}

generate genus-0-to-6 --genus 0..6 -r 1..4 "$@"
generate genus-7-to-8 --genus 7..8 -r 1..4 "$@"
generate intervals --intervals 10 -r 1..3 "$@"
generate arithmetic 3,5,7 4,7,10 4,7,10,13 5,7,9 5,8,11 5,7,9,11 5,12,19 6,11,16 7,9,11 7,9,11,13 \
    7,10,13,16,19 8,11,14,17 9,11,13,15,17 -r 1..5 "$@"
generate curves klein 'hermitian(3)' 'hermitian(4)' 'hermitian(5)' 'suzuki(8)' 'norm-trace(2,3)' \
    'gk(2)' 'garcia-stichtenoth(2,4)' 'garcia-stichtenoth(3,3)' -r 1..4 "$@"
generate large-curves 'hermitian(8)' 'norm-trace(2,4)' 'norm-trace(3,3)' 'gk(3)' 'suzuki(32)' \
    'garcia-stichtenoth(2,6)' -r 1..2 "$@"
