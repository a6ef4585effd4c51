# shellcheck shell=bash
# Finds or installs the tools that build and test Transprop. Sourced by the scripts.
# Helpers that have no system package go into TRANSPROP_TOOLS, outside the checkout.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${TRANSPROP_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/transprop}
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
export PATH="$TOOLS/bin:$ROOT/node_modules/.bin:$PATH"
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  have apt-get || die "install these with your package manager, then run this again: $*"
  say "Installing with apt: $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

has_wasm_std() { have rustc && [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM/lib" ]; }

has_debian_rust() { dpkg -s rust-web-src rust-web-clippy lld-22 >/dev/null 2>&1; }

# Sets WASM_ENV, the environment in which cargo can build for the browser. rustup's target comes
# first. Without it, Debian's Rust builds the standard library from source, in its own target folder.
# shellcheck disable=SC2034
need_wasm_rust() {
  WASM_ENV=(env)
  has_wasm_std && return
  if ! has_debian_rust; then
    if have rustup; then
      say "Adding the $WASM target with rustup"
      rustup target add "$WASM" && return
      say "rustup could not supply it, so Debian's Rust will build it"
    fi
    apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22
  fi
  mkdir -p "$TOOLS/debian-rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  WASM_ENV=(env "PATH=$TOOLS/debian-rust:$PATH" RUSTC_BOOTSTRAP=1
    "CARGO_UNSTABLE_BUILD_STD=std,panic_abort" "CARGO_TARGET_DIR=$ROOT/target/build-std")
}

# Unoptimised, because compiling these helpers takes far longer than running them.
cargo_install() {
  say "Installing into $TOOLS: $*"
  CARGO_PROFILE_RELEASE_OPT_LEVEL=$1 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --force --root "$TOOLS" "${@:2}"
}

need_node_packages() {
  have npm || apt_install nodejs npm
  if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the npm packages of package-lock.json into node_modules"
    npm ci --no-audit --no-fund --loglevel=error
  fi
}

need_build_tools() {
  have cc || apt_install build-essential
  need_wasm_rust
  have trunk || cargo_install 0 --locked trunk --version "$TRUNK_VERSION"
  local bindgen
  bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $bindgen" ] ||
    cargo_install 1 wasm-bindgen-cli --version "$bindgen" --bin wasm-bindgen
  need_node_packages
}

need_browsers() {
  [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome || apt_install chromium
  [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox || apt_install firefox-esr
}
