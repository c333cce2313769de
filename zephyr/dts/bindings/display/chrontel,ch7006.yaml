# SPDX-License-Identifier: MIT

description: Chrontel CH7006 video encoder

compatible: "chrontel,ch7006"

include: chrontel-encoder.yaml
