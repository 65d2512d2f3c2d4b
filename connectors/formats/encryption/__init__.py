"""What each format reveals of its encryption, and the decrypting of S/MIME."""
