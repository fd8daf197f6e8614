package main

import "fmt"

type vec struct{ x, y, z float64 }

func (a vec) add(b vec) vec       { return vec{a.x + b.x, a.y + b.y, a.z + b.z} }
func (a vec) scale(f float64) vec { return vec{a.x * f, a.y * f, a.z * f} }
func (a vec) dot(b vec) float64   { return a.x*b.x + a.y*b.y + a.z*b.z }

type particle struct {
	at, speed vec
	bounces   int
}

func advance(p particle, dt float64) particle {
	p.speed = p.speed.add(vec{0, -9.8, 0}.scale(dt))
	p.at = p.at.add(p.speed.scale(dt))
	if p.at.y < 0 {
		p.speed.y = -p.speed.y
		p.bounces++
	}
	return p
}

func main() {
	particles := make([]particle, 1000)
	for i := range particles {
		particles[i] = particle{at: vec{float64(i), 10, 0}, speed: vec{1, float64(i % 7), 2}}
	}
	for step := 0; step < 5000; step++ {
		for i, p := range particles {
			particles[i] = advance(p, 0.01)
		}
	}
	energy, bounces := 0.0, 0
	for _, p := range particles {
		energy += p.speed.dot(p.speed)
		bounces += p.bounces
	}
	fmt.Printf("%.3f %d\n", energy, bounces)
}
