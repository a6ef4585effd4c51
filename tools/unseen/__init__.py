"""Scores the estimates from structure on molecules that were not learnt from."""
