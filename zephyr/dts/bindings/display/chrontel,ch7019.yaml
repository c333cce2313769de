# SPDX-License-Identifier: MIT

description: Chrontel CH7019 video encoder

compatible: "chrontel,ch7019"

include: chrontel-encoder.yaml
