"""What the section cases share: their fields, the search for a size, the proof and the figures."""
