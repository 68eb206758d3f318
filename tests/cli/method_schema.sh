#!/usr/bin/env bash
# The JSON of padecert method fits its schema, which describes every field that is printed.
source tests/support/cli.sh
skip_without jsonschema
skip_without jq

SCHEMA=schema/method.schema.json
instances=()
for method in rk4 ssprk33 ssprk53 bogacki-shampine gauss-2 pade:0,5; do
    "$PADECERT" method --json "$method" >"$SCRATCH/$method.json"
    instances+=(--instance "$SCRATCH/$method.json")
done
expect_exit 0 jsonschema "${instances[@]}" "$SCHEMA"

jq 'keys' "$SCRATCH/rk4.json" >"$SCRATCH/printed"
jq '.properties + .definitions.results.properties | keys' "$SCHEMA" >"$SCRATCH/described"
expect_same "$SCRATCH/printed" "$SCRATCH/described"

replace_in "$SCRATCH/rk4.json" '"verdict": "not-strongly-stable"' '"verdict": "unstable"'
expect_exit 1 jsonschema --instance "$SCRATCH/rk4.json" "$SCHEMA"
