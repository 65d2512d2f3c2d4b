"""Room in a PostgreSQL database for the tables of a library that shares jobs out."""

import hashlib

from sqlalchemy import inspect

from repository.work import Permission, Work


def ensure_schema(work: Work, library: str, script: str) -> str:
    """Run the script in a schema of its own, unless that has been done, and return its name.

    The name follows from the script. So a new release of the library starts with empty tables, and
    needs no migration.
    """
    work.require(Permission.MAINTAIN)
    name = f"{library}_{hashlib.sha256(script.encode()).hexdigest()[:8]}"
    if not inspect(work.db).has_schema(name):
        work.db.exec_driver_sql(f"CREATE SCHEMA {name}; SET LOCAL search_path = {name}")
        work.db.exec_driver_sql(script, execution_options={"no_parameters": True})
        work.db.exec_driver_sql("SET LOCAL search_path TO DEFAULT")
    return name
