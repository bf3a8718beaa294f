package cert

import "reflect"

// A section is one field of a certificate as a file sees it: a name and rows
// of numbers, one row a line.
type section struct {
	name  string
	rows  func() int
	size  func() int
	write func(w *Writer)
	read  func(r *Reader, rows int) error
}

// list is a section with one number in each row.
func list[T ~int32](name string, field *[]T) section {
	length := func() int { return len(*field) }
	return section{
		name: name, rows: length, size: length,
		write: func(w *Writer) {
			for i := range *field {
				writeRow(w, (*field)[i:i+1])
			}
		},
		read: func(r *Reader, rows int) (err error) {
			for i := range rows {
				if *field, err = readRow(r, *field); err != nil {
					return err
				}
				if len(*field) != i+1 {
					return r.errorf("a row of section %s holds one number, not %d", name, len(*field)-i)
				}
			}
			return nil
		},
	}
}

// number is a list of exactly one row.
func number(name string, field *int32) section { return single(name, field, list[int32]) }

// single is a section of the given sort with exactly one row.
func single[T any](name string, field *T, sort func(string, *[]T) section) section {
	row := []T{*field}
	s := sort(name, &row)
	readList := s.read
	s.read = func(r *Reader, rows int) error {
		if rows != 1 {
			return r.errorf("section %s has one row, not %d", name, rows)
		}
		row = row[:0]
		if err := readList(r, rows); err != nil {
			return err
		}
		*field = row[0]
		return nil
	}
	return s
}

// paths is a section with one path in each row.
func paths(name string, field *Paths) section {
	return section{
		name: name,
		rows: func() int { return field.Len() },
		size: func() int { return len(field.darts) + field.Len() },
		write: func(w *Writer) {
			for _, path := range field.All() {
				writeRow(w, path)
			}
		},
		read: func(r *Reader, rows int) (err error) {
			for range rows {
				if field.darts, err = readRow(r, field.darts); err != nil {
					return err
				}
				field.ends = append(roomy(field.ends), int32(len(field.darts)))
			}
			return nil
		},
	}
}

// sectionsOf returns the sections of c, and reports whether there is a
// certificate. Another package can embed one in a type of its own, and any
// pointer on the way to it may be nil.
func sectionsOf(c Certificate) (sections []section, ok bool) {
	if v := reflect.ValueOf(c); c == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, false
	}
	defer func() { ok = recover() == nil }()
	return c.sections(), true
}
