# SPDX-License-Identifier: MIT

description: Chrontel CH7004 video encoder

compatible: "chrontel,ch7004"

include: chrontel-encoder.yaml
