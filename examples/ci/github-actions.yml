# A GitHub Actions workflow. It has not been run there. The runner needs the selexor command, and a way to the lab.
name: hardware tests
on: [push]

jobs:
  test:
    runs-on: self-hosted
    env:
      SELEXOR_URL: https://selexor.example.org:8443
      SELEXOR_USER: ci
      SELEXOR_API_KEY: ${{ secrets.SELEXOR_API_KEY }}
    steps:
      - uses: actions/checkout@v4
      # With exec, a cancelled job's signal reaches selexor, which passes it on and then releases.
      - run: |
          exec selexor run --wait 2h "dut: 2 rpi4 boards on different switches" -- ./test.sh
