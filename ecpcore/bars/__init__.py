"""Real bars: where they go, and which arrangement is cheapest among those that carry the load."""
