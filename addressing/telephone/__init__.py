"""The MSAG and the ALI extract, held against the map."""
