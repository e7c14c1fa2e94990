"""What the page is measured with."""
