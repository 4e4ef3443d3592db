"""Our own checks, not the code's: values that could pass every calculation and still be wrong."""
