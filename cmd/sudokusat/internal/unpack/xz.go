package unpack

import (
	"bytes"
	"errors"
	"io"

	"github.com/ulikunitz/xz"
)

// An xzReader requires the footer. The decoder alone takes a file that is cut
// off between two blocks for a whole one.
type xzReader struct {
	decoder io.Reader
	file    *footed
}

func openXZ(r io.Reader) (io.Reader, error) {
	file := &footed{Reader: r}
	decoder, err := xz.ReaderConfig{DictCap: maxWindow}.NewReader(file)
	return xzReader{decoder, file}, err
}

func (x xzReader) Read(buf []byte) (int, error) {
	n, err := x.decoder.Read(buf)
	if errors.Is(err, io.EOF) && string(x.file.last[:]) != "YZ" {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}

// A footed reader keeps its last two bytes, apart from the zeros that may pad a file.
type footed struct {
	io.Reader
	last [2]byte
}

func (f *footed) Read(buf []byte) (int, error) {
	n, err := f.Reader.Read(buf)
	text := bytes.TrimRight(buf[:n], "\x00")
	for _, b := range text[max(0, len(text)-2):] {
		f.last = [2]byte{f.last[1], b}
	}
	return n, err
}
