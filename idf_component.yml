version: "1.1.0"
description: Driver for Chrontel TV encoders
license: MIT
dependencies:
  idf: ">=5.3"
files:
  exclude:
    - "tests/**/*"
    - "zephyr/**/*"
