"""The calculation sheet as data, and its plain-text and MathML forms."""
