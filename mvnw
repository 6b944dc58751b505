#!/bin/sh
# Runs Maven 3.9, which Tycho needs. On first use any installed Maven fetches it by its
# coordinates, so mirrors and proxies in settings.xml apply.
set -eu

version=3.9.16
store=${HFG_MAVEN_STORE:-$HOME/.m2/bootstrap}
maven=$store/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: Maven is not installed; any version from 3.6 will do." >&2
    exit 1
  fi
  mkdir -p "$store"
  download=$(mktemp -d "$store/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  (
    cd "$download"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2
    tar xzf "apache-maven-$version-bin.tar.gz"
  )
  # The move is atomic. It fails harmlessly when another call got there first.
  mv "$download/apache-maven-$version" "$store" 2>/dev/null || [ -x "$maven/bin/mvn" ]
  rm -rf "$download"
fi

# Two builds in one checkout would overwrite each other's files. ./hfg takes the same lock.
if [ -z "${HFG_BUILD_LOCKED:-}" ] && command -v flock >/dev/null; then
  exec 9<"$0"
  if ! flock -n 9; then
    echo "mvnw: waiting for another build in this checkout." >&2
    flock 9
  fi
fi

exec "$maven/bin/mvn" "$@"
