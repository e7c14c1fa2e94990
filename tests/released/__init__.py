"""What release 0.1.0 (commit 1d25e6f) promised. Its data files are records: add to them, never edit them."""
