# SPDX-License-Identifier: MIT

description: Chrontel CH7011 video encoder

compatible: "chrontel,ch7011"

include: chrontel-encoder.yaml
