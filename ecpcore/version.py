"""The release number, read by the packaging tools without importing the engine."""

VERSION = "0.1.0"
