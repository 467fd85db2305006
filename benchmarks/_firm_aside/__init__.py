"""Model-written forms that the audit has not been fitted to. One that leads to a change moves to `_firm_offices`."""
