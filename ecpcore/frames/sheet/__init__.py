"""What a frame or a beam writes on its report."""
