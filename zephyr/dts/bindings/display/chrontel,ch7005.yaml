# SPDX-License-Identifier: MIT

description: Chrontel CH7005 video encoder

compatible: "chrontel,ch7005"

include: chrontel-encoder.yaml
