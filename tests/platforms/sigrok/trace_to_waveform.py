#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Turns chrontelctl's --trace on standard input into a value change dump of the two wires.

Between the chip's transfers it puts what a real bus has too: a codec's writes, a probe of the other
encoder address, and writes that the chip does not acknowledge. Each would spoil register 0x0a.
"""
import sys
from collections.abc import Iterator

Levels = tuple[int, int]
Message = list[tuple[int, bool]]  # Each byte, and whether it is acknowledged.

CODEC = 0x3B  # Its 8-bit address is the encoder's 7-bit one.


def parse(line: str) -> list[Message]:
    request, _, reply = line.partition("#")
    messages: list[Message] = []
    for word in request.split():
        if "@" not in word:
            messages[-1].append((int(word, 16), True))
            continue
        reads = word.startswith("r")
        messages.append([(int(word.partition("@")[2], 16) * 2 + reads, True)])
        if reads:
            values = [int(value, 16) for value in reply.split()]
            messages[-1] += [(value, index + 1 < len(values)) for index, value in enumerate(values)]
    return messages


def clock_out(transfer: list[Message]) -> Iterator[Levels]:
    for message in transfer:
        yield from [(0, 1), (1, 1), (1, 0), (0, 0)]
        for byte, acknowledged in message:
            for bit in [byte >> shift & 1 for shift in range(7, -1, -1)] + [int(not acknowledged)]:
                yield from [(0, bit), (1, bit), (0, bit)]
    yield from [(0, 0), (1, 0), (1, 1), (1, 1)]


def other_traffic(address: int) -> list[list[Message]]:
    return [
        [[(CODEC * 2, True), (0x0A, True), (0xFF, True)]],
        [[((address ^ 3) * 2, False)]],
        [[(address * 2, False), (0x0A, False), (0xFF, False)]],
        [[(address * 2, True), (0x0A, True), (0xFF, False)]],
    ]


def main() -> None:
    transfers: list[list[Message]] = []
    for line in sys.stdin:
        if line.startswith("w"):
            transfer = parse(line)
            transfers += [transfer, *other_traffic(transfer[0][0][0] // 2)]
    print("$timescale 1 us $end\n$var wire 1 c scl $end\n$var wire 1 d sda $end")
    print("$enddefinitions $end\n#0 1c 1d")
    levels = (level for transfer in transfers for level in clock_out(transfer))
    for time, (scl, sda) in enumerate(levels, 1):
        print(f"#{time} {scl}c {sda}d")


if __name__ == "__main__":
    main()
