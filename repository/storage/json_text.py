"""Reading one id out of stored JSON, in SQL that both databases take."""

from typing import Any

from sqlalchemy import ColumnElement, Integer, Text, func, literal
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement

_ID_LENGTH = 36


class _Position(FunctionElement[int]):
    type = Integer()
    inherit_cache = True


@compiles(_Position)
def _compile(element: _Position, compiler: SQLCompiler, **how: Any) -> str:
    name = "instr" if compiler.dialect.name == "sqlite" else "strpos"
    return f"{name}({compiler.process(element.clauses, **how)})"


def has_id(json: ColumnElement[Any], key: str) -> ColumnElement[bool]:
    """People's text cannot pass for the key, since its quotation marks are escaped."""
    return json.contains(f'"{key}":"', autoescape=True)


def id_in(json: ColumnElement[Any], key: str) -> ColumnElement[Any]:
    """The id under `key` in canonical JSON. It means nothing unless `has_id` holds."""
    start = f'"{key}":"'
    return func.substr(json, _Position(json, literal(start, Text)) + len(start), _ID_LENGTH)
