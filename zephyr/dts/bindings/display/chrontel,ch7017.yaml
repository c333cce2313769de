# SPDX-License-Identifier: MIT

description: Chrontel CH7017 video encoder

compatible: "chrontel,ch7017"

include: chrontel-encoder.yaml
