"""A circular column under a moment and a compression, on the chart in R² and R³ axes."""
