#!/usr/bin/env bash
# Fuzzes the readers under AddressSanitizer and UndefinedBehaviorSanitizer.
#   tests/fuzz/run.sh                 every fuzzer on a fixed set of mutated inputs, as in CI
#   tests/fuzz/run.sh SECONDS [NAME]  a timed run of each, or of one, that builds on the last
# It needs the fuzzers built, as ./run fuzz sees to. An input that fails is saved in build/fuzz/findings.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-}
if [[ ! $seconds =~ ^([1-9][0-9]*)?$ || ! -d tests/fuzz/corpus/${2:-} ]]; then
  echo "Usage: tests/fuzz/run.sh [SECONDS] [$(ls tests/fuzz/corpus | paste -sd '|')]" >&2
  exit 2
fi

for name in ${2:-$(ls tests/fuzz/corpus)}; do
  seeds=("tests/fuzz/corpus/$name")
  [[ $name == puzzles ]] && seeds+=(tests/core/formats/samples tests/fixtures/inputs)
  found=build/fuzz/$name
  limits=(-max_total_time="$seconds")
  if [[ -z $seconds ]]; then
    found=build/fuzz/$name-seeded
    limits=(-runs=0)
    rm -rf "$found"
    node tests/fuzz/mutants.js 2000 "$found" "${seeds[@]}"
  fi
  mkdir -p "$found" build/fuzz/findings
  "build/sanitized/fuzz-$name" "${limits[@]}" -max_len=4096 -timeout=30 -verbosity=0 -print_funcs=0 -print_final_stats=1 \
    -dict=tests/fuzz/words.dict -artifact_prefix="build/fuzz/findings/$name-" "$found" "${seeds[@]}"
done
