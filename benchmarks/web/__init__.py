"""What benchmarks/browser.py measures with."""
