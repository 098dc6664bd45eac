package picturetest

import "math"

// Portrait returns a JPEG of one painted face that picture.Face finds. Seeds 0
// to 299 give faces that are not Alike. Keep both sides at 120 pixels or more.
func Portrait(seed uint64, width, height int) []byte {
	const side = 240
	short := min(width, height)
	c := newCanvas(seed, side*width/short, side*height/short)
	c.fill(c.colour(40, 230))
	c.person(seed, c.within(-0.04, 0.04), c.within(-0.04, 0.02), c.within(0.22, 0.26))
	return c.photograph(width, height)
}

// Couple returns a JPEG of two faces side by side.
func Couple(seed uint64) []byte {
	c := newCanvas(seed, 480, 240)
	c.fill(c.colour(40, 230))
	c.person(seed, -0.5, 0, 0.22)
	c.person(seed+1, 0.5, 0, 0.22)
	return c.photograph(960, 480)
}

// person paints a head of half-height r in front of a busy wall.
func (c *canvas) person(seed uint64, x, y, r float64) {
	oval := func(dx, dy, rx, ry, soft float64, colour rgb) { c.oval(x+dx*r, y+dy*r, rx*r, ry*r, soft, colour) }
	// The wall and the hair carry most of what tells two seeds apart.
	for range 90 {
		oval(c.within(-1.7, 1.7), c.within(-1.7, 1.7), c.within(0.1, 0.35), c.within(0.1, 0.35), 0,
			c.colour(120, 255).times(0.2+0.8*float64(c.IntN(2))))
	}
	skin := rgb{225, 178 + 9*(float64(seed%5)-2), 150 + 14*(float64(seed/5%5)-2)}.times(c.within(0.6, 1.05))
	hair, wide := c.colour(10, 110), c.within(0.74, 0.82)
	oval(0, 2.2, 1.6, 0.9, 0, c.colour(20, 240))
	oval(0, 1.05, 0.4, 0.5, 0, skin.times(0.6))
	for range 16 {
		sin, cos := math.Sincos(c.within(-1.7, 1.7))
		oval(wide*sin*0.95, -0.95*cos, c.within(0.1, 0.25), c.within(0.1, 0.25), 0, hair)
	}
	oval(0, 0, wide, 1.05, 0, skin.times(0.68))
	oval(0, -0.08, wide, 1.05, 0.55, skin)
	eyes, mouth := c.within(0.31, 0.35), c.within(0.52, 0.58)
	for _, side := range []float64{-1, 1} {
		oval(side*0.38, 0.14, 0.28, 0.24, 1, skin.times(1.12))
		oval(side*eyes, -0.2, 0.3, 0.2, 0.9, skin.times(0.5))
		oval(side*eyes, -0.37, 0.2, 0.045, 0.5, hair.times(0.6))
		oval(side*eyes, -0.18, 0.14, 0.065, 0, skin.times(0.25))
		oval(side*eyes, -0.17, 0.115, 0.04, 0, rgb{185, 180, 175})
		oval(side*eyes, -0.18, 0.062, 0.062, 0, rgb{25, 20, 20})
		oval(side*0.14, 0.16, 0.09, 0.2, 1, skin.times(0.78))
	}
	oval(0, -0.02, 0.11, 0.36, 0.9, skin.times(1.15))
	oval(0, 0.29, 0.21, 0.08, 0.8, skin.times(0.45))
	oval(0, mouth+0.16, 0.22, 0.07, 1, skin.times(0.7))
	oval(0, mouth, c.within(0.26, 0.34), 0.09, 0.4, rgb{skin[0] * 0.7, skin[1] * 0.45, skin[2] * 0.5})
	oval(0, mouth-0.01, 0.28, 0.025, 0, skin.times(0.25))
}

// Scenery returns a JPEG of hills under a sky, with no face in it.
func Scenery(seed uint64) []byte {
	c := newCanvas(seed, 320, 240)
	c.fill(rgb{c.within(110, 170), c.within(170, 210), 240})
	c.oval(c.within(-0.5, 0.5), c.within(-0.4, -0.2), 0.08, 0.08, 0.2, rgb{255, 240, 170})
	for i := range 5 {
		c.oval(c.within(-0.7, 0.7), 0.4+0.06*float64(i), c.within(0.5, 1), c.within(0.25, 0.45), 0,
			rgb{c.within(40, 110), c.within(110, 180), c.within(40, 80)})
	}
	return c.photograph(640, 480)
}

// Collage returns a JPEG with something different in every part.
func Collage(seed uint64) []byte {
	c := newCanvas(seed, 320, 240)
	c.fill(c.colour(200, 250))
	for range 600 {
		c.oval(c.within(-0.7, 0.7), c.within(-0.5, 0.5), c.within(0.02, 0.07), c.within(0.02, 0.07), 0, c.colour(20, 250))
	}
	return c.photograph(800, 600)
}
