# SPDX-License-Identifier: MIT

description: Chrontel CH7009 video encoder

compatible: "chrontel,ch7009"

include: chrontel-encoder.yaml
