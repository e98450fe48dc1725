# A GitLab CI job. It has not been run there. The runner needs the selexor command, and a way to the lab.
# Set SELEXOR_API_KEY as a masked variable of the project.
hardware-tests:
  tags: [lab]
  timeout: 3h
  variables:
    SELEXOR_URL: https://selexor.example.org:8443
    SELEXOR_USER: ci
  script:
    - |
      selexor run --wait 2h "dut: 2 rpi4 boards on different switches" -- ./test.sh
