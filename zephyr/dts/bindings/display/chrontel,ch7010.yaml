# SPDX-License-Identifier: MIT

description: Chrontel CH7010 video encoder

compatible: "chrontel,ch7010"

include: chrontel-encoder.yaml
