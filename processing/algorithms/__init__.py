"""Each module here lists its algorithm classes in `ALGORITHMS`, where the provider finds them."""
