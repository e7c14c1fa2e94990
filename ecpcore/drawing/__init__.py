"""Paper as plain data, and what sections and frames both draw on it. SVG and DXF are its printers."""
