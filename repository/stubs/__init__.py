"""What remains of things that have been destroyed: a stub each, and the digests of originals."""
