"""Internet mail. It is read by slicing the original, so an attached message keeps its bytes."""
