//go:build unix

package external

import (
	"os/exec"
	"syscall"
)

// killWithChildren makes cancelling reach the program's children too, since a
// solver is often a script around the real one.
func killWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
