// Package image has points, rectangles and pictures in memory.
package image

import "image/color"

// Image is a rectangle of colours.
type Image interface {
	// ColorModel returns the kind of its colours.
	ColorModel() color.Model
	// Bounds returns where it lies, which need not start at (0, 0).
	Bounds() Rectangle
	// At returns the colour of one pixel.
	At(x, y int) color.Color
}

func pixels(r Rectangle, depth int, maker string) []uint8 {
	if r.Dx() < 0 || r.Dy() < 0 {
		panic("image: " + maker + " Rectangle has huge or negative dimensions")
	}
	return make([]uint8, depth*r.Dx()*r.Dy())
}

// RGBA is an image of color.RGBA pixels: four bytes each in Pix, and Stride bytes to a row.
type RGBA struct {
	Pix    []uint8
	Stride int
	Rect   Rectangle
}

// NewRGBA returns a transparent image that covers r.
func NewRGBA(r Rectangle) *RGBA { return &RGBA{pixels(r, 4, "NewRGBA"), 4 * r.Dx(), r} }

// ColorModel returns color.RGBAModel.
func (p *RGBA) ColorModel() color.Model { return color.RGBAModel }

// Bounds returns where p lies.
func (p *RGBA) Bounds() Rectangle { return p.Rect }

// PixOffset returns where a pixel starts in Pix.
func (p *RGBA) PixOffset(x, y int) int { return p.Stride*(y-p.Rect.Min.Y) + 4*(x-p.Rect.Min.X) }

// At returns a pixel's colour, which is zero outside the bounds.
func (p *RGBA) At(x, y int) color.Color { return p.RGBAAt(x, y) }

// RGBAAt is like At, with the colour's own type.
func (p *RGBA) RGBAAt(x, y int) (c color.RGBA) {
	if i := p.PixOffset(x, y); Pt(x, y).In(p.Rect) {
		c.R, c.G, c.B, c.A = p.Pix[i], p.Pix[i+1], p.Pix[i+2], p.Pix[i+3]
	}
	return c
}

// Set colours a pixel. Outside the bounds it does nothing.
func (p *RGBA) Set(x, y int, c color.Color) { p.SetRGBA(x, y, color.RGBAModel.Convert(c).(color.RGBA)) }

// SetRGBA is like Set, with the colour's own type.
func (p *RGBA) SetRGBA(x, y int, c color.RGBA) {
	if i := p.PixOffset(x, y); Pt(x, y).In(p.Rect) {
		p.Pix[i], p.Pix[i+1], p.Pix[i+2], p.Pix[i+3] = c.R, c.G, c.B, c.A
	}
}

// Gray is an image of color.Gray pixels: one byte each in Pix, and Stride bytes to a row.
type Gray struct {
	Pix    []uint8
	Stride int
	Rect   Rectangle
}

// NewGray returns a black image that covers r.
func NewGray(r Rectangle) *Gray { return &Gray{pixels(r, 1, "NewGray"), r.Dx(), r} }

// ColorModel returns color.GrayModel.
func (p *Gray) ColorModel() color.Model { return color.GrayModel }

// Bounds returns where p lies.
func (p *Gray) Bounds() Rectangle { return p.Rect }

// PixOffset returns where a pixel is in Pix.
func (p *Gray) PixOffset(x, y int) int { return p.Stride*(y-p.Rect.Min.Y) + x - p.Rect.Min.X }

// At returns a pixel's colour, which is zero outside the bounds.
func (p *Gray) At(x, y int) color.Color { return p.GrayAt(x, y) }

// GrayAt is like At, with the colour's own type.
func (p *Gray) GrayAt(x, y int) (c color.Gray) {
	if Pt(x, y).In(p.Rect) {
		c.Y = p.Pix[p.PixOffset(x, y)]
	}
	return c
}

// Set colours a pixel. Outside the bounds it does nothing.
func (p *Gray) Set(x, y int, c color.Color) { p.SetGray(x, y, color.GrayModel.Convert(c).(color.Gray)) }

// SetGray is like Set, with the colour's own type.
func (p *Gray) SetGray(x, y int, c color.Gray) {
	if Pt(x, y).In(p.Rect) {
		p.Pix[p.PixOffset(x, y)] = c.Y
	}
}
