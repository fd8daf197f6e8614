// Package waitq holds goroutines that wait for some state to change.
package waitq

import "internal/sched"

// Queue is a line of parked goroutines. The zero value is empty.
type Queue struct{ parked []*sched.G }

// Wait parks the running goroutine in q. The arguments are those of sched.Park.
func (q *Queue) Wait(reason string, on any) {
	q.parked = append(q.parked, sched.Current())
	sched.Park(reason, on)
}

// WakeAll makes every goroutine in q runnable, in order of arrival.
func (q *Queue) WakeAll() {
	for _, g := range q.parked {
		sched.Ready(g)
	}
	q.parked = nil
}
