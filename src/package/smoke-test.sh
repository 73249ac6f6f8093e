#!/usr/bin/env bash
# Unpacks this system's installer into a scratch folder. That application and the jar must then solve, draw and open a window.
set -euo pipefail
cd "$(dirname "$0")/../.."
scratch=$PWD/target/smoke-test
rm -rf "$scratch"
mkdir -p "$scratch"
export MGX_HOME=target/smoke-test/home

case $OSTYPE in
  linux*)
    [[ -n ${DISPLAY:-} ]] || exec xvfb-run --auto-servernum src/package/smoke-test.sh
    dpkg-deb --extract target/installer/*.deb "$scratch"
    application=$scratch/opt/multigrid-explorer/bin/mgx
    ;;
  darwin*)
    hdiutil attach -nobrowse -mountpoint "$scratch/disk" target/installer/*.dmg
    trap 'hdiutil detach -force "$scratch/disk"' EXIT
    application="$scratch/disk/Multigrid Explorer.app/Contents/MacOS/Multigrid Explorer"
    ;;
  *)
    cp target/installer/*.msi "$scratch/mgx.msi"
    MSYS_NO_PATHCONV=1 msiexec /a "$(cygpath -w "$scratch/mgx.msi")" /qn "TARGETDIR=$(cygpath -w "$scratch/files")"
    application=$(find "$scratch/files" -name mgx.exe)
    ./mgx.cmd --version
    ;;
esac

check() {
  "$@" run lessons/examples/red-black.toml --json | grep '"status": "converged"'
  "$@" --version | grep 'Explorer [0-9]'
  # Each type has its own library, which must find its services in the application's module too.
  rm -f target/smoke-test/out.*
  for type in png svg pdf gif; do
    "$@" export lessons/examples/two-grid.toml --figure step --out "target/smoke-test/out.$type"
    test -s "target/smoke-test/out.$type"
  done
  "$@" lessons export 6 --out target/smoke-test/out.html
  test -s target/smoke-test/out.html

  # A window that cannot open ends its process, and a defect is logged.
  "$@" 2>"$scratch/window.log" &
  local window=$!
  sleep 15
  cat "$scratch/window.log"
  kill "$window"
  wait "$window" || true
  ! grep -E 'Exception|Error' "$scratch/window.log"
}

check "$application"
check java -jar target/mgx.jar
echo "The application and the jar work."
