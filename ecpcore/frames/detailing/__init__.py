"""The concrete outline, every bar and stirrup, and the proof of what is drawn."""
