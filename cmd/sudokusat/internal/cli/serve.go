package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"sudokusat/internal/host"
	"sudokusat/solver/words"
)

// sitePlaces are where the site lies, seen from the program's folder: in a
// release archive, after make install, and in a checkout.
var sitePlaces = []string{"site", "../share/sudokusat/site", "../dist"}

func newServeCommand(s *session) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the installed site on localhost",
		Long: `Serve the site that was installed with this program, until Ctrl-C. Only this
machine can reach it. The address is printed on standard output.`,
		Example: `  sudokusat serve
  sudokusat serve --port 8080 --site dist`,
		Args: cobra.NoArgs,
	}
	port := uint64(8000)
	addFlag(cmd, "port", "the port to listen on; 0 takes any that is free", &parsedFlag{"N", "8000", func(text string) (err error) {
		if port, err = strconv.ParseUint(text, 10, 16); err != nil {
			return errors.New("give a number from 0 to 65535")
		}
		return nil
	}})
	folder := cmd.Flags().String("site", "", "the `folder` of the built site (default: the one installed with this program)")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		site, err := findSite(*folder)
		if err != nil {
			return err
		}
		err = host.Serve(cmd.Context(), int(port), host.Site(func(name string) ([]byte, bool) {
			content, err := fs.ReadFile(site, name)
			return content, err == nil
		}), s.out)
		if errors.Is(err, host.ErrPortTaken) {
			return fmt.Errorf("%w; choose another with --port", err)
		}
		return err
	}
	return cmd
}

// findSite opens the site in the named folder, or else the one beside the program.
func findSite(named string) (fs.FS, error) {
	folders := []string{named}
	if named == "" {
		program, err := os.Executable()
		if err == nil {
			program, err = filepath.EvalSymlinks(program)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot tell where this program is (%w); name the site's folder with --site", err)
		}
		folders = nil
		for _, place := range sitePlaces {
			folders = append(folders, filepath.Join(filepath.Dir(program), place))
		}
	}
	for _, folder := range folders {
		// Other projects have a dist and an index.html too.
		site := os.DirFS(folder)
		wasm, _ := fs.Glob(site, "assets/*/app.wasm") // fails only on a bad pattern
		if _, err := fs.Stat(site, "index.html"); err == nil && len(wasm) > 0 {
			return site, nil
		} else if errors.Is(err, fs.ErrPermission) {
			return nil, fmt.Errorf("no permission to read the site in %s", folder)
		}
	}
	return nil, fmt.Errorf("the site is not in %s\nIn the source folder, 'make install' installs it and 'make dist' builds it; --site names its folder",
		words.List(folders, "or"))
}
