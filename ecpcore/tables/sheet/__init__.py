"""What the table case shows: its reading, its rows and members, and the schedules."""
