# SPDX-License-Identifier: MIT

description: Chrontel CH7018 video encoder

compatible: "chrontel,ch7018"

include: chrontel-encoder.yaml
