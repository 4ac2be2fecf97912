"""The dock. It shows results and passes on what the user asks for; it holds no check."""

NAME = "NG9-1-1 QA"
ANALYSIS_PROPERTY = "ng911_qa/analysis"  # marks the layers that the dock draws
