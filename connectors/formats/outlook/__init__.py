"""Outlook and Exchange formats: .msg files, TNEF, and PST and OST stores."""
