# SPDX-License-Identifier: MIT

description: Chrontel CH7026 video encoder

compatible: "chrontel,ch7026"

include: chrontel-encoder.yaml
