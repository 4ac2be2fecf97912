"""Jobs on a whole data set: convert, submit, fill in, dissolve, split and compare versions."""
