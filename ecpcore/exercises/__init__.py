"""Any design as an exercise: what is asked, how it is marked, and a version of it for each student."""
