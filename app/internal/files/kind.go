package files

import (
	"bytes"
	"path"
	"strings"

	"sudokusat/app/browser"
	"sudokusat/app/internal/page"
	"sudokusat/solver/cnf"
)

// ZoneOf is what a file is for. A DIMACS file and a solver's output are known by
// their telling lines; of anything else, the place where it was dropped decides.
func ZoneOf(file browser.Received) page.Zone {
	switch extension := strings.ToLower(path.Ext(file.Name)); cnf.KindOf(file.Data) {
	case cnf.FormulaFile:
		return page.CNFZone
	case cnf.AnswerFile:
		return page.AnswerZone
	default:
		if extension == ".cnf" || extension == ".dimacs" {
			return page.CNFZone
		}
		return page.Zone(file.Zone)
	}
}

// OwnLink returns the fragment of a pasted link to this page.
func OwnLink(data []byte) (fragment string, ok bool) {
	_, rest, _ := bytes.Cut(bytes.TrimSpace(data), []byte("#"))
	if bytes.ContainsAny(rest, " \r\n") || !bytes.Contains(rest, []byte("&e=")) && !bytes.HasPrefix(rest, []byte("v=2&")) {
		return "", false
	}
	return string(rest), bytes.HasPrefix(rest, []byte("p=")) || bytes.HasPrefix(rest, []byte("v="))
}
