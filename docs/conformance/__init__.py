"""Draws docs/conformance.md from the tests' requirement marks.

    python -m docs.conformance          redraws it, or says what is missing
    python -m docs.conformance A.2      lists the marked tests of a section, or of one number

Each section's file has a line for each requirement: its level, a few words of our own, and the name
of the marked test that proves most of it. Where only one test is marked, the name may be left out.

    "A.2.9" = ["M", "A record's content cannot be changed", "test_a_record_refuses_a_new_version"]

A requirement with a marked test is `met`, unless exceptions.toml gives another status and why.
"""
