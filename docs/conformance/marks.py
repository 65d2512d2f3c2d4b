"""Finds the requirement marks by reading the tests, so that none need be imported."""

import ast
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parents[2]


def marked_tests(root=ROOT):
    """Maps each requirement's number to its tests, as `tests/path.py::test_name`."""
    found = defaultdict(list)
    for path in sorted(root.glob("tests/**/test_*.py")):
        text = path.read_text("utf-8")
        if "mark.requirement" not in text:
            continue
        statements = ast.parse(text).body
        of_module = _numbers(each.value for each in statements if _is_module_mark(each))
        for test in statements:
            if isinstance(test, ast.FunctionDef) and test.name.startswith("test_"):
                for number in sorted(of_module | _numbers(test.decorator_list)):
                    found[number].append(f"{path.relative_to(root).as_posix()}::{test.name}")
    return dict(found)


def _is_module_mark(statement):
    return isinstance(statement, ast.Assign) and ast.unparse(statement.targets[0]) == "pytestmark"


def _numbers(expressions):
    return {
        argument.value
        for expression in expressions
        for call in ast.walk(expression)
        if isinstance(call, ast.Call) and ast.unparse(call.func) == "pytest.mark.requirement"
        for argument in call.args
    }
