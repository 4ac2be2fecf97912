"""Makes slips on sound streets, and judges what became of them."""
