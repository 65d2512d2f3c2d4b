"""Makes extracts: finds what is to be masked in a record's pages, and checks what comes out."""
