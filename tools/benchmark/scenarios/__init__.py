"""Each module has `run(county, repeats)`, which prints its figures. `--scenario` takes the module's name."""
