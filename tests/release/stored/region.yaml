format: 1
extends: nena-2
tolerances:
  match_rate_percent: 99
