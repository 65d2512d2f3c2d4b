"""Reads a table from a CSV file or Excel workbook as people save it, and writes one as either."""

from connectors.sheets.model import Cell, Format, Row, Table, Value
from connectors.sheets.reading import read_table
from connectors.sheets.writing import write_table

__all__ = ["Cell", "Format", "Row", "Table", "Value", "read_table", "write_table"]
