name: CI
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # .ci/run installs Debian's packages. The tests of the images, and PostgreSQL as root, need user namespaces.
    container:
      image: debian:12
      options: --privileged --init
    steps:
      - run: apt-get update -qq && apt-get install -y -qq ca-certificates curl git procps unzip
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # The last is the default. One test also runs the product on the other, which it looks for beside it.
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      - run: ln -s "$JAVA_HOME_25_X64" "$JAVA_HOME/../jdk-25"
      - run: .ci/run
