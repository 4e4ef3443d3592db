"""A judged package and the loop around it: remedies, the auditor's decisions, and what a resubmission changed."""
