package main

import (
	"fmt"
	"image"
	"image/color"
)

func main() {
	picture, grey := image.NewRGBA(image.Rect(3, 2, 1, 0)), image.NewGray(image.Rect(1, 0, 3, 2))
	for i, c := range []color.Color{color.White, color.NRGBA{200, 100, 50, 128}, color.RGBA{9, 80, 70, 90}, color.Gray{7}, color.Transparent} {
		picture.Set(1+i%2, i/2, c)
		grey.Set(1+i%2, i/2, c)
		fmt.Println(picture.At(1+i%2, i/2), color.NRGBAModel.Convert(c), color.Gray16Model.Convert(c), color.RGBA64Model.Convert(c))
	}
	fmt.Println(picture, grey)
	r := picture.Bounds()
	for _, s := range []image.Rectangle{{}, r, r.Add(image.Pt(1, 1)), image.Rect(0, 0, 9, 9), r.Sub(image.Pt(2, 0))} {
		fmt.Println(r.Intersect(s), r.Union(s), r.In(s), s.In(r), r.Eq(s), r.Overlaps(s), s.Size().Div(2))
	}
}
