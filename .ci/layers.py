#!/usr/bin/env python3
"""Fail on an include that points the wrong way: each folder may use only those before it."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LAYERS = [
    *(f"engine/{name}"
      for name in "base tree io traits compare sets transform explain layout study".split()),
    *(f"app/{name}" for name in "options cli figure document jobs workspace window launch".split())]
FIRST_WITH_QT = LAYERS.index("app/figure")


def layer_of(path: str) -> int:
    """Files beside the folders, such as the entry header, come after all of them."""
    if path.startswith("engine/include/"):
        return LAYERS.index("engine/study")
    return len(LAYERS) if path.count("/") == 1 else LAYERS.index("/".join(path.split("/")[:2]))


def faults(path: str) -> list[str]:
    text = (ROOT / path).read_text(encoding="utf-8")
    layer = layer_of(path)
    return [f"{path} may not include {header}"
            for header in re.findall(r'^#include ["<](.*)[">]', text, re.MULTILINE)
            if (header.startswith("Q") and layer < FIRST_WITH_QT)
            or header.startswith(("..", "tests/"))
            or (header.startswith(("engine/", "app/")) and layer_of(header) > layer)]


def main() -> int:
    found = [fault for top in ("engine", "app") for path in sorted((ROOT / top).rglob("*"))
             if path.suffix in (".h", ".cpp")
             for fault in faults(path.relative_to(ROOT).as_posix())]
    print("\n".join(found) or "Every include points the right way.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
