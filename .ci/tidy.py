#!/usr/bin/env python3
"""Run clang-tidy on the given C++ files and folders, or on all of them.

clang-tidy spends its time in the headers of Qt and the standard library, so files are joined
into batches that walk those once. It needs a configured build/, but nothing built.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BATCH_LINES = 5000

INCLUDE = re.compile(r"^#include .*$", re.MULTILINE)
MOC_INCLUDE = re.compile(r'^#include ".*\.moc"$', re.MULTILINE)
NAMED_NAMESPACE = re.compile(r"^namespace ([\w:]+) \{", re.MULTILINE)
ANONYMOUS_NAMESPACE = re.compile(
    r"^namespace \{\n(.*(?=\n\}$)|(?s:.*?)(?=^\} // namespace$))", re.MULTILINE)
DECLARATION = re.compile(
    r"^(?:(?:struct|class|enum class|enum|using) (?!namespace)(\w+)"
    r"|[A-Za-z\[][^(={\n]*?(\w+)(?:\(| =|\{|;))", re.MULTILINE)


class Source:
    """A file, prepared to stand in a batch with its line numbers unchanged."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = MOC_INCLUDE.sub("", path.read_text(encoding="utf-8"))
        self.lines = self.text.count("\n") + 1
        namespace = NAMED_NAMESPACE.search(self.text)
        self.is_program = namespace is None
        self.opens_namespace = (not self.is_program and "\nusing namespace " in self.text
                                and not path.stem.endswith("_test"))
        self.local_names = set() if namespace is None else {
            (namespace[1], kind or other)
            for body in ANONYMOUS_NAMESPACE.findall(self.text)
            for kind, other in DECLARATION.findall(body)}
        if not self.is_program and "\nint main(" in self.text:
            self.local_names.add(("", "main"))

    def goes_with(self, other: "Source") -> bool:
        """False where one file could change the meaning of a name in the other."""
        return self.is_program == other.is_program and not (
            self.opens_namespace or other.opens_namespace or self.local_names & other.local_names)

    def text_among_others(self, number: int) -> str:
        """A benchmark or fuzzer gets a namespace and an entry point of its own."""
        text = re.sub(r"\bLLVMFuzzerTestOneInput\b", f"fuzz{number}", self.text)
        if not self.is_program:
            return text
        start = max((found.end() for found in INCLUDE.finditer(text)), default=0)
        start = text.index("\n", start) + 1
        if text.startswith("#endif", start):
            start = text.index("\n", start) + 1
        return f"{text[:start]}namespace program{number} {{ {text[start:]}}}"


def batches_of(sources: list[Source]) -> list[list[Source]]:
    batches: list[list[Source]] = []
    for source in sources:
        for batch in batches:
            if (sum(other.lines for other in batch) + source.lines <= BATCH_LINES
                    and all(map(source.goes_with, batch))):
                batch.append(source)
                break
        else:
            batches.append([source])
    return batches


def compiler_flags() -> list[str]:
    """The definitions and include folders of all targets together."""
    flags = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8")):
        words = shlex.split(entry["command"])
        for word, following in zip(words, words[1:]):
            if word == "-isystem":
                flags[following] = word + following
            elif word.startswith(("-D", "-I")):
                flags[word.partition("=")[0]] = word
    return ["-std=c++20", "-fPIC", "-w", *flags.values()]


def with_true_places(report: str, joined: str, batch: list[Source]) -> str:
    places = [f"{source.path}:{line + 1}" for source in batch for line in range(source.lines)]
    return re.sub(re.escape(joined) + r":(\d+)", lambda found: places[int(found[1]) - 1], report)


def findings(batch: list[Source], flags: list[str]) -> str:
    """What clang-tidy objects to. A batch that does not compile as one is split."""
    texts = [source.text_among_others(number) if len(batch) > 1 else source.text
             for number, source in enumerate(batch)]
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder, "batch.cpp")
        joined.write_text("\n".join(texts), encoding="utf-8")
        run = subprocess.run(
            ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", joined, "--",
             *flags], capture_output=True, encoding="utf-8", errors="replace", check=False)
    if run.returncode == 0:
        return ""
    report = with_true_places(run.stdout + run.stderr, str(joined), batch)
    errors = re.findall(r".*\[clang-diagnostic-error\]", report)
    if errors and len(batch) > 1:
        print(f"Splitting a batch, which costs time, because of {errors[0]}", flush=True)
        suspects = [source for source in batch if str(source.path) in "".join(errors)]
        if len(suspects) in (0, len(batch)):
            suspects = batch[:len(batch) // 2]
        others = [source for source in batch if source not in suspects]
        return findings(suspects, flags) + findings(others, flags)
    return report or f"clang-tidy ended with status {run.returncode}\n"


def main() -> int:
    given = [Path(word).resolve() for word in sys.argv[1:]]
    paths = [path for place in given or [ROOT / "app", ROOT / "tests", ROOT / "engine"]
             for path in (sorted(place.rglob("*.cpp")) if place.is_dir() else [place])]
    batches = batches_of([Source(path) for path in paths])
    flags = compiler_flags()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        report = "".join(pool.map(lambda batch: findings(batch, flags), batches))
    print(f"{report}Checked {len(paths)} files in {len(batches)} batches.")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main())
