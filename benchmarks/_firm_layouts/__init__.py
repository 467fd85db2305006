"""Model-written forms in the layouts of strata and wedges that the audit was built for. One `FORM` a file."""
