"""Section strength by strain compatibility, for any polygon with bars.

A load is (N, Mx, My) in N and N·mm. Steel is an array of rows (x, y, area), about the gross centroid.
"""
