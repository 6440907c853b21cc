from support.trial_formulas import trials  # noqa: F401
