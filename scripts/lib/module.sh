# shellcheck shell=bash
# Builds the reader and dist/module. Both link the same build of the library, without its page.

# link_wasm BINARY PROFILE: sets LINKED to the module's path, and CATALOGUE to the file that the build script has written.
# shellcheck disable=SC2034
link_wasm() {
  local messages
  messages=$(cargo build --locked --quiet --profile "$2" --bin "$1" --target "$WASM" \
    --no-default-features --features js --message-format json-render-diagnostics)
  LINKED=$(sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' <<<"$messages")
  CATALOGUE=$(sed -n 's/.*"out_dir":"\([^"]*transprop-[0-9a-f]*\/out\)".*/\1/p' <<<"$messages")/catalogue.packed
}

build_module() {
  local out=$1 version
  link_wasm module release
  wasm-bindgen --target web --no-typescript --remove-name-section --out-dir "$out" --out-name bindings "$LINKED"
  cp assets/module/transprop.{js,d.ts} dist/*.txt "$out"
  cp LICENSE "$out/LICENSE.txt"
  version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
  sed "s/VERSION/$version/" assets/module/package.json >"$out/package.json"
}
