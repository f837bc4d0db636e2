#!/bin/sh
# /PATH/bin/build.sh MODULE: prints a folder that holds the module's jars, building them if need be.
# The folder is named after a checksum of the sources, so it cannot be stale. This is a process of
# its own so that a build goes on, and keeps its lock, when an impatient caller kills the launcher.
set -eu
root=${0%/bin/build.sh}

checksum() {
  (
    cd "$root"
    find pom.xml .mvn src engine-*/pom.xml engine-*/src/main "$1/pom.xml" "$1/src/main" \
      -type f -exec cksum {} + | LC_ALL=C sort | cksum
  )
}

fail() {
  echo "qn: $1" >&2
  exit 2
}

lock() {
  ln -s "$$" "$builds/trial-$$" 2>/dev/null || fail "cannot build in $builds, which takes no links"
  rm -f "$builds/trial-$$"
  # A link is made or refused in one step, and can hold its owner's process id.
  until ln -s "$$" "$builds/lock" 2>/dev/null; do
    owner=$(readlink "$builds/lock") || continue
    if kill -0 "$owner" 2>/dev/null; then sleep 1; else rm -f "$builds/lock"; fi
  done
  trap 'rm -f "$builds/lock"' EXIT
  trap 'exit 130' INT TERM HUP
}

compile() {
  command -v mvn >/dev/null || fail "the first run builds queuenet, which needs Maven (mvn) and a JDK"
  if [ -t 2 ]; then echo "qn: building from the sources..." >&2; fi
  rm -rf "$root"/*/target/launcher
  if ! (cd "$root" && mvn -B -Dlauncher -Dquick -Dquick.folder=launcher -Dmaven.test.skip=true \
    -pl "$1" -am package) </dev/null >"$builds/build.log" 2>&1; then
    grep -F '[ERROR]' "$builds/build.log" | head -n 20 >&2
    fail "the build failed; see $builds/build.log"
  fi
  # Builds from before the last hour go; a newer one may still be running.
  find "$builds" -maxdepth 1 -name "$1-*" -mmin +60 -exec rm -rf {} +
  mv "$root/$1/target/launcher/home" "$built"
}

builds=$root/target/launcher
sum=$(checksum "$1")
built=$builds/$1-${sum% *}-${sum#* }
if [ ! -d "$built" ]; then
  { mkdir -p "$builds" && [ -w "$builds" ]; } 2>/dev/null || fail "cannot build in $builds"
  lock
  [ -d "$built" ] || compile "$1"
fi
printf '%s\n' "$built"
