import ast
from collections import Counter

from tests.designs import ROOT

# A module may import only from what stands before it.
ORDER = """
shipped language files design schedule trace calculators rulebook engine audit rendering api cli page __init__ __main__
"""


def test_imports_follow_the_flow_of_the_data():
    source, order = ROOT / "kr_validator", ORDER.split()
    for file in source.rglob("*.py"):
        own = file.relative_to(source).parts[0].removesuffix(".py")
        imports = [node.module for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.ImportFrom)]
        used = {module.split(".")[1] for module in imports if module.startswith("kr_validator.")}
        assert used <= set(order[: order.index(own) + 1]), file


def test_only_the_doors_lie_loose_and_the_tests_mirror_the_folders():
    source = ROOT / "kr_validator"
    assert {file.stem for file in source.glob("*.py")} == {"shipped", "api", "__init__", "__main__"}
    folders = {file.parent.name for file in source.glob("*/__init__.py")}
    assert folders == {file.parent.name for file in (ROOT / "tests").glob("*/test_*.py")}


def test_no_two_classes_share_a_name():
    trees = (ast.parse(file.read_bytes()) for file in (ROOT / "kr_validator").rglob("*.py"))
    names = Counter(node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []


def test_the_extractor_imports_nothing_of_the_guesser():
    """It is followed through every module that it imports."""
    seen, waiting = set(), list((ROOT / "kr_validator/schedule/extract").glob("*.py"))
    while waiting:
        seen.add(file := waiting.pop())
        modules = (node.module for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.ImportFrom))
        files = (ROOT / f"{module.replace('.', '/')}.py" for module in modules)
        waiting += [one for one in files if one.is_file() and one not in seen]
    assert len(seen) > 20
    assert not [file for file in seen if "guess" in file.parent.name]
