package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"time"
)

// A member is a file or a symbolic link in an archive.
type member struct {
	name       string
	source     string // the file that it copies
	linkTo     string // or, in a tar file, the member that it points to
	executable bool
}

func (m member) mode() fs.FileMode {
	if m.executable || m.linkTo != "" {
		return 0o755
	}
	return 0o644
}

type archiveKind struct {
	extension string
	build     func(folder string, members []member) ([]byte, error)
}

var (
	tarGz   = archiveKind{".tar.gz", buildTarGz}
	zipFile = archiveKind{".zip", buildZip}
)

// packed dates every member. A fixed date would let a web server answer "not
// modified" for a new release of the site.
var packed = time.Now().Truncate(time.Second)

func buildTarGz(folder string, members []member) ([]byte, error) {
	var archive bytes.Buffer
	zipped := gzip.NewWriter(&archive)
	w := tar.NewWriter(zipped)
	for _, m := range members {
		header := &tar.Header{Typeflag: tar.TypeSymlink, Name: folder + "/" + m.name, Linkname: m.linkTo, Mode: int64(m.mode()), ModTime: packed}
		var content []byte
		if m.linkTo == "" {
			var err error
			if content, err = os.ReadFile(m.source); err != nil {
				return nil, err
			}
			header.Typeflag, header.Size = tar.TypeReg, int64(len(content))
		}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(content); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), zipped.Close())
	return archive.Bytes(), err
}

func buildZip(folder string, members []member) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, m := range members {
		content, err := os.ReadFile(m.source)
		if err != nil {
			return nil, err
		}
		header := &zip.FileHeader{Name: folder + "/" + m.name, Method: zip.Deflate, Modified: packed}
		header.SetMode(m.mode())
		file, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(content); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return archive.Bytes(), err
}
