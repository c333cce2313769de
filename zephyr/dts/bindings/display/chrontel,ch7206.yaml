# SPDX-License-Identifier: MIT

description: Chrontel CH7206 video encoder

compatible: "chrontel,ch7206"

include: chrontel-encoder.yaml
