# shellcheck shell=bash disable=SC2015,SC2034,SC2154
# Holds devicetrees against the DRM driver's binding. Source it after shared/setup.sh.

need_packages dt-schema device-tree-compiler cpp
bindings=$root/examples/linux_drm/bindings
binding=$bindings/display/bridge/chrontel,tv-encoder.yaml

# complaints_about DTB...
complaints_about() {
    [[ -f $work/schema.json ]] || dt-mk-schema -j "$bindings" >"$work/schema.json"
    dt-validate -s "$work/schema.json" -l chrontel "$@" 2>&1
}

expect_valid_tree() {
    local complaints
    complaints=$(complaints_about "$1") && [[ -z $complaints ]] ||
        fail "$1 does not follow the binding: $complaints"
}
