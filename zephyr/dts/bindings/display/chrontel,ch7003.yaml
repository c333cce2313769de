# SPDX-License-Identifier: MIT

description: Chrontel CH7003 video encoder

compatible: "chrontel,ch7003"

include: chrontel-encoder.yaml
