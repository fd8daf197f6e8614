package image

import "strconv"

// Point is a position. X grows to the right and Y downwards.
type Point struct{ X, Y int }

// Pt is short for Point{X, Y}.
func Pt(X, Y int) Point { return Point{X, Y} }

// String returns p as "(3,4)".
func (p Point) String() string { return "(" + strconv.Itoa(p.X) + "," + strconv.Itoa(p.Y) + ")" }

// Add returns p+q.
func (p Point) Add(q Point) Point { return Pt(p.X+q.X, p.Y+q.Y) }

// Sub returns p-q.
func (p Point) Sub(q Point) Point { return p.Add(q.Mul(-1)) }

// Mul returns p*k.
func (p Point) Mul(k int) Point { return Pt(p.X*k, p.Y*k) }

// Div returns p/k.
func (p Point) Div(k int) Point { return Pt(p.X/k, p.Y/k) }

// Eq reports whether p == q.
func (p Point) Eq(q Point) bool { return p == q }

// In reports whether r holds p.
func (p Point) In(r Rectangle) bool {
	return p.X >= r.Min.X && p.Y >= r.Min.Y && p.X < r.Max.X && p.Y < r.Max.Y
}

// Rectangle holds the points from Min up to, but not including, Max.
type Rectangle struct{ Min, Max Point }

// Rect returns the rectangle between two opposite corners, given in any order.
func Rect(x0, y0, x1, y1 int) Rectangle {
	return Rectangle{Pt(min(x0, x1), min(y0, y1)), Pt(max(x0, x1), max(y0, y1))}
}

// String returns r as "(0,0)-(3,4)".
func (r Rectangle) String() string { return r.Min.String() + "-" + r.Max.String() }

// Size returns r's width and height.
func (r Rectangle) Size() Point { return r.Max.Sub(r.Min) }

// Dx returns r's width.
func (r Rectangle) Dx() int { return r.Size().X }

// Dy returns r's height.
func (r Rectangle) Dy() int { return r.Size().Y }

// Add returns r moved by p.
func (r Rectangle) Add(p Point) Rectangle { return Rectangle{r.Min.Add(p), r.Max.Add(p)} }

// Sub returns r moved by -p.
func (r Rectangle) Sub(p Point) Rectangle { return r.Add(p.Mul(-1)) }

// Empty reports whether r holds no point.
func (r Rectangle) Empty() bool { return !r.Min.In(r) }

// Eq reports whether r and s hold the same points.
func (r Rectangle) Eq(s Rectangle) bool { return r.In(s) && s.In(r) }

// In reports whether s holds every point of r.
func (r Rectangle) In(s Rectangle) bool { return r.Empty() || r.Intersect(s) == r }

// Overlaps reports whether r and s share a point.
func (r Rectangle) Overlaps(s Rectangle) bool { return !r.Intersect(s).Empty() }

// Intersect returns what r and s share, or the zero rectangle.
func (r Rectangle) Intersect(s Rectangle) Rectangle {
	shared := Rectangle{Pt(max(r.Min.X, s.Min.X), max(r.Min.Y, s.Min.Y)), Pt(min(r.Max.X, s.Max.X), min(r.Max.Y, s.Max.Y))}
	if shared.Empty() {
		return Rectangle{}
	}
	return shared
}

// Union returns the smallest rectangle that holds both r and s.
func (r Rectangle) Union(s Rectangle) Rectangle {
	switch {
	case r.Empty():
		return s
	case s.Empty():
		return r
	}
	return Rect(min(r.Min.X, s.Min.X), min(r.Min.Y, s.Min.Y), max(r.Max.X, s.Max.X), max(r.Max.Y, s.Max.Y))
}
