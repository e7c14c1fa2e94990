"""The words of frames and continuous beams."""
