# SPDX-License-Identifier: MIT

description: Chrontel CH7023 video encoder

compatible: "chrontel,ch7023"

include: chrontel-encoder.yaml
