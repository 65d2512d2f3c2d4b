"""The one sync loop: batching, retry, back-off, quarantine and counts for every connector."""
