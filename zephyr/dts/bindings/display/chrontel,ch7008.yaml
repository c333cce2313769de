# SPDX-License-Identifier: MIT

description: Chrontel CH7008 video encoder

compatible: "chrontel,ch7008"

include: chrontel-encoder.yaml
