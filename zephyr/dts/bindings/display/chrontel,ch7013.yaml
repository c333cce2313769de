# SPDX-License-Identifier: MIT

description: Chrontel CH7013 video encoder

compatible: "chrontel,ch7013"

include: chrontel-encoder.yaml
