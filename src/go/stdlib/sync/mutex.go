package sync

import "internal/sched"

// Locker is anything that can be locked and unlocked.
type Locker interface {
	Lock()
	Unlock()
}

// Mutex lets one goroutine at a time into the code between Lock and Unlock. The zero value is unlocked.
type Mutex struct {
	_  noCopy
	mu lock
}

type lock struct {
	state int32  // 1 while held
	sema  uint32 // how many goroutines wait
}

// A running goroutine may take a lock ahead of one that was just woken, since always handing
// it over would cost a switch for each Lock. One that has waited this long no longer loses.
const patienceNanos = 1e6

func (l *lock) contend(on any) {
	w := &waiter{g: sched.Current()}
	since := sched.Now()
	for l.state != 0 {
		l.sema++
		enqueue(l, w)
		sched.Park("sync.Mutex.Lock", on)
		if w.starving {
			return
		}
		w.starving = sched.Now()-since >= patienceNanos
	}
	l.state = 1
}

func (l *lock) release() {
	l.state = 0
	if l.sema == 0 {
		return
	}
	l.sema--
	if w := dequeue(l); w != nil {
		if w.starving {
			l.state = 1
		}
		sched.Ready(w.g)
	}
}

// Lock takes m, and waits if another goroutine has it. Locking twice in one goroutine waits for ever.
func (m *Mutex) Lock() {
	if m.mu.state == 0 {
		m.mu.state = 1
		sched.Acquire(m)
		return
	}
	// Blocking only in a last call keeps the path above a plain function.
	m.awaitLock()
}

func (m *Mutex) awaitLock() {
	m.mu.contend(m)
	sched.Acquire(m)
}

// TryLock takes m if it is free, and reports whether it did.
func (m *Mutex) TryLock() bool {
	if m.mu.state != 0 {
		return false
	}
	m.mu.state = 1
	sched.Acquire(m)
	return true
}

// Unlock frees m. It is a fatal error if m is not locked.
func (m *Mutex) Unlock() {
	if m.mu.state == 0 {
		sched.Fatal("sync: unlock of unlocked mutex")
	}
	sched.Release(m)
	m.mu.release()
}

// RWMutex can be held by many readers or by one writer. A waiting writer keeps new readers out.
type RWMutex struct {
	w           Mutex   // held by the writer that has the lock or is next
	writerSem   uint32  // 1 while that writer waits for readers to leave
	readerSem   uint32  // how many readers wait for it
	readerCount counter // how many readers hold the lock; they release this key
	readerWait  counter // 1 from a writer's claim until its Unlock
}

// RLock takes rw for reading. It waits while a writer has the lock or is waiting for it.
func (rw *RWMutex) RLock() {
	if rw.readerWait.v == 0 {
		rw.readerCount.v++
		sched.Acquire(rw)
		return
	}
	rw.awaitReading()
}

func (rw *RWMutex) awaitReading() {
	rw.readerSem++
	wait(&rw.readerCount, "sync.RWMutex.RLock", rw)
	sched.Acquire(rw)
}

// TryRLock takes rw for reading if that needs no waiting, and reports whether it did.
func (rw *RWMutex) TryRLock() bool {
	if rw.readerWait.v != 0 {
		return false
	}
	rw.readerCount.v++
	sched.Acquire(rw)
	return true
}

// RUnlock undoes one RLock. It is a fatal error if no reader holds rw.
func (rw *RWMutex) RUnlock() {
	if rw.readerCount.v == 0 {
		sched.Fatal("sync: RUnlock of unlocked RWMutex")
	}
	sched.Release(&rw.readerCount)
	rw.readerCount.v--
	if rw.readerCount.v == 0 && rw.writerSem != 0 {
		rw.writerSem = 0
		wakeAll(&rw.readerWait)
	}
}

// Lock takes rw for writing. It waits until no reader or writer holds it.
func (rw *RWMutex) Lock() {
	if rw.w.mu.state != 0 {
		rw.w.mu.contend(rw)
	}
	if rw.readerCount.v != 0 {
		rw.w.mu.state, rw.readerWait.v, rw.writerSem = 1, 1, 1
		wait(&rw.readerWait, "sync.RWMutex.Lock", rw)
	}
	rw.beginWriting()
}

func (rw *RWMutex) beginWriting() {
	rw.w.mu.state, rw.readerWait.v = 1, 1
	sched.Acquire(rw)
	sched.Acquire(&rw.readerCount)
}

// TryLock takes rw for writing if that needs no waiting, and reports whether it did.
func (rw *RWMutex) TryLock() bool {
	if rw.w.mu.state != 0 || rw.readerCount.v != 0 {
		return false
	}
	rw.beginWriting()
	return true
}

// Unlock undoes Lock and lets the waiting readers in. It is a fatal error if no writer holds rw.
func (rw *RWMutex) Unlock() {
	if rw.readerWait.v == 0 {
		sched.Fatal("sync: Unlock of unlocked RWMutex")
	}
	sched.Release(rw)
	rw.readerWait.v = 0
	if rw.readerSem != 0 {
		rw.readerSem = 0
		rw.readerCount.v += int32(wakeAll(&rw.readerCount))
	}
	rw.w.mu.release()
}

// RLocker returns a Locker whose Lock and Unlock are rw's RLock and RUnlock.
func (rw *RWMutex) RLocker() Locker { return readLocker{rw} }

type readLocker struct{ rw *RWMutex }

func (r readLocker) Lock()   { r.rw.RLock() }
func (r readLocker) Unlock() { r.rw.RUnlock() }
