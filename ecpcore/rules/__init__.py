"""The code's rules and the course's hand methods. Each writes its own steps on the report."""
