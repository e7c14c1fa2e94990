"""Drawings as plain data, which the SVG and the DXF writers both read."""
