// Package outside decides when a program is only waiting for the outside world, which cannot reach it here.
// Under Go such a wait is no deadlock: it lasts until someone stops the program.
package outside

import "internal/sched"

const (
	minute = 60e9
	// A main function that is asleep may well have plans, but it may also sleep in a loop for ever.
	longestSleep = 48 * 60 * minute
)

// Vigil is a wait for a connection or a signal.
type Vigil struct{ timer *sched.Timer }

func mainIsAsleep() bool

// Keep calls giveUp, which must not block, after so many minutes on the virtual clock. They
// pass at once if all goroutines wait, and leave time for the program's own timers to act.
func Keep(minutes int64, giveUp func()) *Vigil {
	v, began := new(Vigil), sched.Now()
	var check func()
	check = func() {
		if v.timer == nil || mainIsAsleep() && sched.Now()-began < longestSleep {
			v.timer = sched.StartTimer(sched.Now()+minutes*minute, check)
		} else {
			giveUp()
		}
	}
	check()
	return v
}

// End cancels the call of giveUp.
func (v *Vigil) End() { sched.StopTimer(v.timer) }
