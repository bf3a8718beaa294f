package forge

import (
	"math/rand/v2"
	"reflect"
	"slices"

	"github.com/tricert/tricert/impl/cert"
	"github.com/tricert/tricert/impl/graph"
)

// alter returns a copy of c with one small change. It goes by reflection, so it
// covers every kind of certificate: their fields are paths, lists, numbers or amounts,
// or a proof that is made of these.
func alter(c cert.Certificate, r *rand.Rand) cert.Certificate {
	original := reflect.ValueOf(c).Elem()
	if original.NumField() == 0 {
		return c
	}
	copied := reflect.New(original.Type())
	copied.Elem().Set(original)
	field := copied.Elem().Field(r.IntN(original.NumField()))
	if field.Type() == reflect.TypeFor[cert.FanProof]() {
		field = field.Field(r.IntN(field.NumField()))
	}
	switch value := field.Addr().Interface().(type) {
	case *cert.Paths:
		*value = alterPaths(*value, r)
	case *int32:
		*value += 2*r.Int32N(2) - 1
	case *cert.Amount:
		alterAmount(value, r)
	case *[]cert.Amount:
		*value = slices.Clone(*value)
		if len(*value) == 0 {
			*value = make([]cert.Amount, 1)
		}
		alterAmount(&(*value)[r.IntN(len(*value))], r)
	default:
		alterList(field, r)
	}
	altered, _ := reflect.TypeAssert[cert.Certificate](copied)
	return altered
}

// alterAmount changes a by one, or by a bit at which a narrower sum would wrap round.
func alterAmount(a *cert.Amount, r *rand.Rand) {
	switch r.IntN(4) {
	case 0:
		a.Lo++
	case 1:
		a.Lo--
	case 2:
		a.Lo ^= 1 << 63
	default:
		a.Hi ^= 1
	}
}

func alterList(list reflect.Value, r *rand.Rand) {
	numbers := make([]int32, list.Len())
	for i := range numbers {
		numbers[i] = int32(list.Index(i).Int())
	}
	numbers = alterNumbers(numbers, r)
	list.Set(reflect.MakeSlice(list.Type(), len(numbers), len(numbers)))
	for i, x := range numbers {
		list.Index(i).SetInt(int64(x))
	}
}

// alterNumbers changes, adds, drops or moves one number, in place.
func alterNumbers[T ~int32](numbers []T, r *rand.Rand) []T {
	if len(numbers) == 0 {
		return append(numbers, T(r.IntN(8)))
	}
	i, j := r.IntN(len(numbers)), r.IntN(len(numbers))
	switch r.IntN(6) {
	case 0:
		return slices.Delete(numbers, i, i+1)
	case 1:
		return slices.Insert(numbers, i, numbers[j])
	case 2:
		numbers[i], numbers[j] = numbers[j], numbers[i]
	case 3:
		numbers[i] = numbers[j]
	default:
		numbers[i] += T(r.IntN(5) - 2)
	}
	return numbers
}

func alterPaths(paths cert.Paths, r *rand.Rand) cert.Paths {
	var rows [][]graph.Dart
	for _, path := range paths.All() {
		rows = append(rows, slices.Clone(path))
	}
	if len(rows) == 0 {
		rows = append(rows, nil)
	}
	i, j := r.IntN(len(rows)), r.IntN(len(rows))
	switch r.IntN(6) {
	case 0:
		rows = slices.Delete(rows, i, i+1)
	case 1:
		rows = slices.Insert(rows, j, rows[i])
	case 2:
		rows[i], rows[j] = rows[j], rows[i]
	case 3:
		at := r.IntN(len(rows[i]) + 1)
		rows = slices.Replace(rows, i, i+1, rows[i][:at], rows[i][at:])
	default:
		rows[i] = alterNumbers(rows[i], r)
	}
	var altered cert.Paths
	for _, row := range rows {
		altered.Append(row...)
	}
	return altered
}
