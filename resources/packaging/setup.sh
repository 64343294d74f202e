# shellcheck shell=bash
# What app/run, tests/run and .ci/run share. Source it; it leaves the working folder alone.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd)

# Prints "package description" for each package of the group $1.
packages_of() {
    sed -n "s/^$1  *//p" "$root/resources/packaging/debian-packages.txt"
}

# Whether any of the packages in "a|b" is installed.
is_installed() {
    local package
    for package in ${1//|/ }; do
        case $(dpkg-query --show --showformat='<${db:Status-Status}>' "$package" 2>/dev/null) in
        *'<installed>'*) return 0 ;;
        esac
    done
    return 1
}

is_debian() {
    grep -qsx 'ID=debian' /etc/os-release
}

# Installs what is missing of the given groups. Other systems are left alone.
install_packages() {
    is_debian || return 0
    local group choices missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
    for group in "$@"; do
        while read -r choices _; do
            is_installed "$choices" || missing+=("${choices%%|*}")
        done < <(packages_of "$group")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    echo "Installing ${missing[*]}" >&2
    if [ "$(id -u)" -ne 0 ]; then
        as_root=(sudo "${as_root[@]}")
    fi
    # One unreachable source fails the update, though the others may have all that is needed.
    "${as_root[@]}" apt-get update -qq >&2 || true
    if ! "${as_root[@]}" apt-get install -qq --no-install-recommends "${missing[@]}" >&2; then
        echo "That failed. Run this as root, then try again: apt-get install ${missing[*]}" >&2
        return 1
    fi
}

name_packages() {
    local choices description
    echo "Regraft needs these (with the names of their packages in Debian and Ubuntu):"
    packages_of "$1" | while read -r choices description; do
        echo "  $description (${choices%%|*})"
    done
    echo "resources/docs/developing/building.md has the steps for macOS and Windows."
}

# Configures the preset $1 and builds it, passing further arguments to `cmake --build`.
build_preset() (
    cd "$root" || exit
    if ! cmake --preset "$1" --log-level=WARNING >/dev/null; then
        is_debian || name_packages build >&2
        exit 1
    fi
    cmake --build --preset "$@" >&2
)

core_count() {
    nproc 2>/dev/null || getconf _NPROCESSORS_ONLN
}
