"""Replays real data under this checkout and under another commit. See docs/replay.md."""
