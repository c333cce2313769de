# SPDX-License-Identifier: MIT

description: Chrontel CH7025 video encoder

compatible: "chrontel,ch7025"

include: chrontel-encoder.yaml
