"""The file plan: classes hold classes or folders, folders hold parts, and parts hold records."""
