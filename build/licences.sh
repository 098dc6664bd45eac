#!/usr/bin/env bash
# Prints the licence of all the code that is linked into Pawpass.
# It takes the build tags. Run it from the repository's root.
set -euo pipefail
shopt -s nullglob nocaseglob

show() {
  local name=$1 folder=$2
  # Some modules hold compiled C libraries, with their licences, in lib/.
  local files=("$folder"/{,lib/}{licen[cs]e,copying,notice,patents}*)
  [ ${#files[@]} != 0 ] || { echo "$name has no licence file. Check that it may be shipped." >&2; exit 1; }
  for file in "${files[@]}"; do
    printf '\n======== %s: %s ========\n\n' "$name" "${file#"$folder"/}"
    cat "$file"
  done
}

go list -tags "$1" -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}' ./app |
  sort -u | while read -r name folder; do show "$name" "$folder"; done

for folder in frontend/node_modules/{svelte,clsx,esm-env,fastest-levenshtein,@zxcvbn-ts/*}; do
  show "${folder#*node_modules/}" "$folder"
done
