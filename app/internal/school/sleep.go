package school

import "time"

// shortestSleep is more than a time server usually moves the clock by.
const shortestSleep = 3 * time.Second

// Slept reports whether the machine has been asleep since then. Whoever wakes
// it may be someone else, so that ends any session.
func Slept(now, then time.Time) bool { return Since(now, then)-now.Sub(then) >= shortestSleep }
