"""Many runs of one case: solving for an input, and what moves a result."""
