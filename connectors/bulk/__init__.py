"""Imports files together with a sheet that describes them, one row for each file.

`files` lists a directory or a zip, `mapping` says what each column means, `sheet` reads the table
and suggests a mapping, `rows` makes sense of each row, and `importing` takes them to the intake.
"""
