# SPDX-License-Identifier: MIT

description: Chrontel CH7301 video encoder

compatible: "chrontel,ch7301"

include: chrontel-encoder.yaml
