"""Run ESLint and tsc on every script that `exempt-javascript.txt` does not list. Needs only Python's own library.

tsc has no way to leave an imported file unchecked, and the types that it guesses for one refuse ordinary calls. So it
runs on a copy of the tree in which each exempt script is only a declaration of the names that it exports.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
EXEMPT = ROOT / ".ci" / "exempt-javascript.txt"
TOOLS = ROOT / "node_modules" / ".bin"
COMPILER_OPTIONS = {
    "checkJs": True,
    "strict": True,
    "noEmit": True,
    "target": "es2024",
    "module": "nodenext",
    "skipLibCheck": True,
    "types": [],
}
# Any value at all. It is spelt out so that a callback, such as `onclick`, need not declare its parameters.
PREAMBLE = """
type Callback = (...values: any[]) => unknown;
type Argument = Callback | Argument[] | { [name: string]: Argument } | {} | null | undefined | void;
export {};
"""
DECLARATIONS = {
    r"(?:async )?function\*? (\w+)|const (\w+) = (?:async )?\(.*=>": "function {}(...values: Argument[]): any;",
    r"class (\w+)": "class {} {{ constructor(...values: Argument[]); [member: string]: any }}",
    r"(?:const|let) (\w+|\[.*?\])|(\{[^}]*\})": "const {}: any;",
}


def scripts() -> Iterator[Path]:
    for folder, folders, files in os.walk(ROOT):
        is_virtual_environment = "pyvenv.cfg" in files
        folders[:] = [] if is_virtual_environment else set(folders) - {".git", "node_modules"}
        yield from (Path(folder, name).relative_to(ROOT) for name in files if name.endswith((".js", ".mjs", ".cjs")))


def declarations(source: str) -> Iterator[str]:
    for export in re.split(r"^export ", source, flags=re.MULTILINE)[1:]:
        for pattern, declaration in DECLARATIONS.items():
            if found := re.match(pattern, export):
                names = re.findall(r"(?:\w+ as )?(\w+)", found[1] or found[2])
                yield from (f"export declare {declaration.format(name)}" for name in names)
                break


def check_types(checked: list[Path], exempt: set[Path]) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        for script in (*checked, *exempt):
            (copy / script.parent).mkdir(parents=True, exist_ok=True)
        for script in checked:
            shutil.copy(ROOT / script, copy / script)
        for script in exempt:
            declared = "\n".join(declarations((ROOT / script).read_text(encoding="utf-8")))
            (copy / script).with_suffix(".d.ts").write_text(PREAMBLE + declared, encoding="utf-8")
        for name in ("node_modules", "package.json"):
            (copy / name).symlink_to(ROOT / name)
        project = {"compilerOptions": COMPILER_OPTIONS, "files": list(map(str, checked))}
        (copy / "tsconfig.json").write_text(json.dumps(project))
        return subprocess.call([TOOLS / "tsc"], cwd=copy)


def main() -> None:
    present = set(scripts())
    exempt = {Path(line) for line in EXEMPT.read_text().splitlines() if line and not line.startswith("#")}
    if gone := sorted(exempt - present):
        sys.exit(f"{EXEMPT.relative_to(ROOT)} lists scripts that are not there: {', '.join(map(str, gone))}")
    checked = sorted(present - exempt)
    statuses = {
        "ESLint": subprocess.call([TOOLS / "eslint", "--max-warnings", "0", *checked], cwd=ROOT),
        "tsc": check_types(checked, exempt),
    }
    if failed := [tool for tool, status in statuses.items() if status]:
        sys.exit(f"{' and '.join(failed)} failed.")
    print(f"ESLint and tsc passed: {len(checked)} checked, {len(exempt)} exempt.")


if __name__ == "__main__":
    main()
