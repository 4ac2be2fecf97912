"""The standards as data, and the recognition of which one a data set follows and what its fields mean."""
