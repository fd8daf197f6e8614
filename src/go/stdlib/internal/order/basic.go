package order

// Basic sorts a slice of numbers or strings without callbacks. It declines floats
// among which are NaNs or negative zeros, whose order would show the algorithm.
func Basic(slice any) (sorted bool)
