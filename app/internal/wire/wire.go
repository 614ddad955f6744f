// Package wire carries plain Go data between the page and its workers.
//
// Both ends run the same build, so the bytes need no field names and no
// version. encoding/gob or encoding/json would each take a sixth of the
// download budget.
package wire

import (
	"encoding/binary"
	"math"
	"reflect"
	"unsafe"
)

// Append appends the encoding of value. It panics on anything but booleans,
// numbers, strings, and slices, arrays, structs and pointers of those.
func Append(data []byte, value any) []byte { return appendValue(data, reflect.ValueOf(value)) }

func appendValue(data []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		return appendBool(data, v.Bool())
	case v.CanInt():
		return binary.AppendVarint(data, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(data, v.Uint())
	case v.CanFloat():
		return binary.AppendUvarint(data, math.Float64bits(v.Float()))
	case kind == reflect.String:
		return append(binary.AppendUvarint(data, uint64(v.Len())), v.String()...)
	case kind == reflect.Pointer:
		if data = appendBool(data, !v.IsNil()); v.IsNil() {
			return data
		}
		return appendValue(data, v.Elem())
	case kind == reflect.Struct:
		for i := range v.NumField() {
			data = appendValue(data, v.Field(i))
		}
		return data
	case kind == reflect.Slice:
		data = binary.AppendUvarint(data, uint64(v.Len()))
		if raw, ok := memoryOf(v); ok {
			return append(data, raw...)
		}
	case kind != reflect.Array:
		panic("wire: cannot carry " + v.Type().String())
	}
	for i := range v.Len() {
		data = appendValue(data, v.Index(i))
	}
	return data
}

func appendBool(data []byte, b bool) []byte {
	if b {
		return append(data, 1)
	}
	return append(data, 0)
}

// Read fills *target from the start of data, which Append made from a value
// of the same type, and returns the rest of data.
func Read(data []byte, target any) (rest []byte) {
	r := reader{data}
	r.value(reflect.ValueOf(target).Elem())
	return r.data
}

type reader struct{ data []byte }

func (r *reader) uint() uint64 {
	n, size := binary.Uvarint(r.data)
	r.data = r.data[size:]
	return n
}

func (r *reader) bytes(n int) []byte {
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) value(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		v.SetBool(r.uint() == 1)
	case v.CanInt():
		n, size := binary.Varint(r.data)
		r.bytes(size)
		v.SetInt(n)
	case v.CanUint():
		v.SetUint(r.uint())
	case v.CanFloat():
		v.SetFloat(math.Float64frombits(r.uint()))
	case kind == reflect.String:
		v.SetString(string(r.bytes(int(r.uint()))))
	case kind == reflect.Pointer:
		if r.uint() == 1 {
			v.Set(reflect.New(v.Type().Elem()))
			r.value(v.Elem())
		}
	case kind == reflect.Struct:
		for i := range v.NumField() {
			r.value(v.Field(i))
		}
	case kind == reflect.Slice:
		if n := int(r.uint()); n > 0 {
			v.Grow(n)
			v.SetLen(n)
		}
		if raw, ok := memoryOf(v); ok {
			copy(raw, r.bytes(len(raw)))
			return
		}
		fallthrough
	default:
		for i := range v.Len() {
			r.value(v.Index(i))
		}
	}
}

// memoryOf returns the bytes of a slice of small integers, so that a recording
// of millions of events crosses in one copy and not one call an element.
func memoryOf(slice reflect.Value) (raw []byte, ok bool) {
	switch element := slice.Type().Elem(); element.Kind() {
	case reflect.Uint8, reflect.Int8, reflect.Int32:
		return unsafe.Slice((*byte)(slice.UnsafePointer()), slice.Len()*int(element.Size())), true
	default:
		return nil, false
	}
}
