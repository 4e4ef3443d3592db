import ast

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
