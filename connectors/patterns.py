"""Patterns in which only `*` is special. Matching never goes back, so no pattern is slow."""


def fits(pattern: str, text: str) -> bool:
    """Whether the whole of `text` fits. The earliest place for each piece is always the best."""
    first, *pieces = pattern.split("*")
    if not pieces:
        return pattern == text
    last = pieces.pop()
    position, end = len(first), len(text) - len(last)
    if position > end or not text.startswith(first) or not text.endswith(last):
        return False
    for piece in pieces:
        if (found := text.find(piece, position, end)) < 0:
            return False
        position = found + len(piece)
    return True
