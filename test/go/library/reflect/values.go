package main

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
)

type cell struct {
	N    int8
	Tags []string
	Pair [2]struct{ On bool }
	Any  any
	Next *cell
}

func (c *cell) Add(more ...int8) (int8, string) {
	for _, n := range more {
		c.N += n
	}
	return c.N, "added"
}

func main() {
	var c cell
	v := reflect.ValueOf(&c).Elem()
	v.Field(0).SetInt(300)
	v.Field(1).Set(reflect.Append(v.Field(1), reflect.ValueOf("a"), reflect.ValueOf("b")))
	v.FieldByName("Pair").Index(1).Field(0).SetBool(true)
	v.Field(3).Set(reflect.ValueOf(2.5))
	before := v.Interface().(cell)
	fmt.Println(v.Addr().MethodByName("Add").Call([]reflect.Value{reflect.ValueOf(int8(1)), reflect.ValueOf(int8(2))})[0], c, before.N)
	fmt.Println(v.Field(0).Addr().Interface() == &c.N, v.Field(3).Kind(), v.Field(3).Elem().Kind(), v.Field(4).IsZero(), reflect.ValueOf(c).Field(0).CanSet())

	m := reflect.MakeMap(reflect.TypeOf(map[string]cell{}))
	m.SetMapIndex(reflect.ValueOf("k"), v)
	v.SetZero()
	fmt.Println(m, m.MapKeys(), m.MapIndex(reflect.ValueOf("none")).IsValid(), c)

	s := reflect.MakeSlice(reflect.TypeOf([]cell{}), 1, 3).Slice(0, 3)
	s.Index(2).Field(0).SetInt(9)
	reflect.Swapper(s.Interface())(0, 2)
	fmt.Println(reflect.Copy(s.Slice(1, 3), s), s.Index(1).Field(0), reflect.AppendSlice(s, s).Cap())

	for _, conversion := range [][2]any{{-1, uint8(0)}, {2.9, 0}, {65, ""}, {"é", []byte{}}, {[]rune{'G', 'o'}, ""}, {int64(math.MaxInt64), float32(0)}, {-1, uint64(0)}, {[]int{1, 2}, [1]int{}}} {
		fmt.Printf("%#v ", reflect.ValueOf(conversion[0]).Convert(reflect.TypeOf(conversion[1])))
	}

	var shout func(string, cell) (string, int)
	reflect.ValueOf(&shout).Elem().Set(reflect.MakeFunc(reflect.TypeOf(shout), func(args []reflect.Value) []reflect.Value {
		return []reflect.Value{reflect.ValueOf(strings.ToUpper(args[0].String())), reflect.ValueOf(args[1].NumField())}
	}))
	fmt.Println(shout("hi", c))
	for i, x := range reflect.ValueOf(slices.All([]string{"x", "y"})).Seq2() {
		fmt.Print(i, x, " ")
	}

	channel := reflect.MakeChan(reflect.TypeFor[chan int](), 0)
	receive := reflect.SelectCase{Dir: reflect.SelectRecv, Chan: channel}
	fmt.Println(reflect.Select([]reflect.SelectCase{receive, {Dir: reflect.SelectDefault}}))
	go func() {
		channel.Send(reflect.ValueOf(7))
		channel.Close()
	}()
	fmt.Println(reflect.Select([]reflect.SelectCase{{Dir: reflect.SelectRecv}, receive}))
	fmt.Println(channel.Recv())

	ring, other := &cell{}, &cell{}
	ring.Next, other.Next = ring, other
	for _, pair := range [][2]any{{ring, other}, {[]int{}, []int(nil)}, {map[int][]int{1: {2}}, map[int][]int{1: {2}}}, {math.NaN(), math.NaN()},
		{1, int64(1)}, {main, main}, {reflect.TypeOf(1), reflect.TypeOf("")}, {before, before}, {nil, nil}} {
		fmt.Print(reflect.DeepEqual(pair[0], pair[1]), " ")
	}
	fmt.Println(reflect.TypeAssert[int8](v.Field(0)))
}
