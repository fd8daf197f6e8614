// Package color has the colours that images are made of.
package color

// Color is anything that can give its red, green, blue and alpha.
type Color interface {
	// RGBA returns each from 0 to 0xffff, the first three already multiplied by alpha.
	RGBA() (r, g, b, a uint32)
}

const full = 0xffff

func widen(n uint8) uint32 { return uint32(n) * 0x101 }

// RGBA is a colour of 8 bits a channel, already multiplied by its alpha.
type RGBA struct{ R, G, B, A uint8 }

// RGBA returns the channels in 16 bits.
func (c RGBA) RGBA() (r, g, b, a uint32) { return widen(c.R), widen(c.G), widen(c.B), widen(c.A) }

// RGBA64 is a colour of 16 bits a channel, already multiplied by its alpha.
type RGBA64 struct{ R, G, B, A uint16 }

// RGBA returns the channels.
func (c RGBA64) RGBA() (r, g, b, a uint32) { return uint32(c.R), uint32(c.G), uint32(c.B), uint32(c.A) }

// NRGBA is a colour of 8 bits a channel, not multiplied by its alpha.
type NRGBA struct{ R, G, B, A uint8 }

// RGBA returns the channels in 16 bits, multiplied by alpha.
func (c NRGBA) RGBA() (r, g, b, a uint32) {
	a = widen(c.A)
	return widen(c.R) * a / full, widen(c.G) * a / full, widen(c.B) * a / full, a
}

// Gray is a shade of grey in 8 bits.
type Gray struct{ Y uint8 }

// RGBA returns the shade in each channel, fully opaque.
func (c Gray) RGBA() (r, g, b, a uint32) { return RGBA{c.Y, c.Y, c.Y, 0xff}.RGBA() }

// Gray16 is a shade of grey in 16 bits.
type Gray16 struct{ Y uint16 }

// RGBA returns the shade in each channel, fully opaque.
func (c Gray16) RGBA() (r, g, b, a uint32) { return RGBA64{c.Y, c.Y, c.Y, full}.RGBA() }

// Alpha16 is an opacity in 16 bits.
type Alpha16 struct{ A uint16 }

// RGBA returns white of that opacity.
func (c Alpha16) RGBA() (r, g, b, a uint32) { return RGBA64{c.A, c.A, c.A, c.A}.RGBA() }

// The standard colours.
var (
	Black       = Gray16{0}
	White       = Gray16{full}
	Transparent = Alpha16{0}
	Opaque      = Alpha16{full}
)

// Model turns any colour into one of its own kind.
type Model interface {
	Convert(c Color) Color
}

type modelFunc struct{ f func(Color) Color }

func (m *modelFunc) Convert(c Color) Color { return m.f(c) }

// ModelFunc returns a Model that converts with f.
func ModelFunc(f func(Color) Color) Model { return &modelFunc{f} }

// modelOf leaves a colour that is a C already as it is.
func modelOf[C Color](from func(r, g, b, a uint32) C) Model {
	return ModelFunc(func(c Color) Color {
		if _, already := c.(C); already {
			return c
		}
		return from(c.RGBA())
	})
}

func high(n uint32) uint8 { return uint8(n >> 8) }

// luma weighs the channels as ITU-R BT.601 does, in 65536ths.
func luma(r, g, b uint32) uint32 { return (19595*r + 38470*g + 7471*b + 0x8000) >> 16 }

// The models of the colour types.
var (
	RGBAModel   = modelOf(func(r, g, b, a uint32) RGBA { return RGBA{high(r), high(g), high(b), high(a)} })
	RGBA64Model = modelOf(func(r, g, b, a uint32) RGBA64 { return RGBA64{uint16(r), uint16(g), uint16(b), uint16(a)} })
	GrayModel   = modelOf(func(r, g, b, _ uint32) Gray { return Gray{high(luma(r, g, b))} })
	Gray16Model = modelOf(func(r, g, b, _ uint32) Gray16 { return Gray16{uint16(luma(r, g, b))} })
	NRGBAModel  = modelOf(func(r, g, b, a uint32) NRGBA {
		if a == 0 {
			return NRGBA{}
		}
		return NRGBA{high(r * full / a), high(g * full / a), high(b * full / a), high(a)}
	})
)
