"""Checks electronic signatures, in two steps, and never over the network.

`examining` tells who signed and whether anything has changed, and needs no store. `judging` then
asks the trust store. Both leave the work to isolated workers, in which alone the other modules, and
so pyHanko, are loaded.
"""
