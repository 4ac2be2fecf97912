"""The list of findings, and the pane that explains one."""
