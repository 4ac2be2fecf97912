"""Keeps the translations in i18n/ in step with the source. docs/translating.md tells how to use it."""
