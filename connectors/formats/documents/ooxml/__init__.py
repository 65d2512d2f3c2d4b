"""Office Open XML: the formats of Microsoft Office since its 2007 release."""
