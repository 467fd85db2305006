"""Model-written forms with four faults each, laid out without sight of the audit's code. One `FORM` a file."""
