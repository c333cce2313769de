# SPDX-License-Identifier: MIT

description: Chrontel CH7007 video encoder

compatible: "chrontel,ch7007"

include: chrontel-encoder.yaml
