"""Results as HTML pages, workbooks and JSON."""
