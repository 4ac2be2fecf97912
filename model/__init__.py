"""The vocabulary: profile, role, table, dataset, finding and fix."""
