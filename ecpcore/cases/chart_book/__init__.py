"""The design charts by themselves, and ρ at any point of one."""
