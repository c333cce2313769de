"""Checks the Zephyr bindings against the Linux binding, the public headers and the driver."""

import re
from pathlib import Path

import yaml

BINDINGS = Path("zephyr/dts/bindings/display")
ZEPHYR_ONLY = {"width", "height", "chrontel,interlaced", "chrontel,scale",
               "chrontel,picture-width", "chrontel,picture-height"}
LINUX_ONLY = {"compatible", "reg", "ports"}  # Zephyr's own i2c-device.yaml has the first two.
ONLY_IN_C = {"output_timing", "custom"}
RENAMED = {"reverse_bits": "reverse_bit_order", "input.interlaced": "interlaced"}
TYPES = {"string": "string", "string-array": "string-array", "uint32-matrix": "array",
         "uint32-array": "array"}


def read(path):
    return Path(path).read_text()


def expect_same(what, ours, theirs):
    assert ours == theirs, f"{what}: {ours} and {theirs} differ"


def expect_same_set(what, ours, theirs):
    assert set(ours) == set(theirs), f"{what}: {sorted(set(ours) ^ set(theirs))} on one side only"


def token(name):
    return re.sub(r"\W", "_", name)


def letters(name):
    return re.sub(r"plus|[^a-z0-9]", "", str(name).lower())


def members(struct):
    """The type of each member, by name."""
    body = re.search(rf"struct chrontel_{struct} {{(.*?)\n}};", headers, re.S)[1]
    return {name: kind for kind, name in re.findall(r"(\w+) \*?(\w+)(?:\[\w*\])?;", body)}


def constants(enum):
    body = re.search(rf"enum {enum} {{(.*?)}};", headers, re.S)[1]
    return [name for name in re.findall(r"CHRONTEL_\w+", body) if not name.endswith("_COUNT")]


def check_parts():
    parts = re.findall(r"chrontel_(ch\d+);", headers)
    compatibles = [f"chrontel,{part}" for part in parts]
    expect_same_set("Linux's parts", linux["compatible"]["enum"], compatibles)
    expect_same_set("binding files", [path.stem for path in BINDINGS.glob("*,*")], compatibles)
    expect_same_set("the driver's parts", re.findall(r"DEFINE_PART\(chrontel_(\w+)", driver), parts)
    expect_same_set("Kconfig's parts",
                    re.findall(r"dt_has_chrontel_(\w+)_enabled", read("zephyr/Kconfig").lower()), parts)
    for compatible in compatibles:
        binding = yaml.safe_load(read(BINDINGS / f"{compatible}.yaml"))
        expect_same(compatible, (binding["compatible"], binding["include"]),
                    (compatible, "chrontel-encoder.yaml"))
        assert binding["description"]


def zephyr_type(name, schema):
    if name in ("clocks", "reset-gpios"):
        return "phandle-array"
    if name.endswith("-supply") or name == "display-timings":
        return "phandle"
    return schema.get("type") or TYPES.get(schema.get("$ref", "").split("/")[-1], "int")


def check_against_linux():
    expect_same_set("properties", zephyr.keys() - ZEPHYR_ONLY, linux.keys() - LINUX_ONLY)
    for name, ours in zephyr.items():
        assert ours["description"] and ours.keys() <= {"type", "description", "enum"}, name
        if name in linux:
            theirs = linux[name]
            expect_same(name, ours["type"], zephyr_type(name, theirs))
            names = theirs["items"] if ours["type"] == "string-array" else theirs
            expect_same(name, ours.get("enum"), names.get("enum"))


def check_driver():
    named = set(re.findall(r"\(node, (\w+)[,)]", driver))
    for name in zephyr:
        assert token(name) in named, f"the driver does not read {name}"
    for name in named - set(map(token, zephyr)):
        assert not name.startswith("chrontel_"), f"the binding lacks {name}"

    types = {**members("board"), **members("mode")}
    types.update({f"panel.{name}": kind for name, kind in members("panel").items()})
    for member in types.keys() - ONLY_IN_C:
        assert re.search(rf"^    \.{member}[ .]", driver, re.M), f"no property sets {member}"

    by_token = {token(name): entry for name, entry in zephyr.items()}
    for member, reader, name in re.findall(r"\.([\w.]+) = NODE_(\w+)\(node, (\w+)\),", driver):
        expect_same(member, name, "chrontel_" + RENAMED.get(member, token(member)))
        entry = by_token[name]
        expect_same(name, reader == "FLAG", entry["type"] == "boolean")
        if reader.startswith("CHOICE") or entry["type"] == "string":
            values = constants(types[member])[{"CHOICE": 0, "CHOICE_OR_NONE": 1}[reader]:]
            expect_same(name, len(values), len(entry["enum"]))
            for constant, value in zip(values, entry["enum"]):
                assert letters(constant).endswith(letters(value)), f"{value} is read as {constant}"


headers = re.sub(r"/\*.*?\*/", "", "".join(map(read, Path("include/chrontel").glob("*.h"))), flags=re.S)
driver = "".join(map(read, Path("src/backends/zephyr_driver").iterdir()))
zephyr = yaml.safe_load(read(BINDINGS / "chrontel-encoder.yaml"))["properties"]
linux = yaml.safe_load(read(next(Path("examples").rglob("chrontel,tv-encoder.yaml"))))["properties"]

check_parts()
check_against_linux()
check_driver()
print(f"PASS: {len(zephyr)} Zephyr properties agree with Linux's, the headers and the driver")
