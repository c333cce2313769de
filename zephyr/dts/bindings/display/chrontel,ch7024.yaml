# SPDX-License-Identifier: MIT

description: Chrontel CH7024 video encoder

compatible: "chrontel,ch7024"

include: chrontel-encoder.yaml
