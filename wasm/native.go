//go:build !(js && wasm)

// Command wasm runs only in a browser. This stand-in lets native builds of ./... succeed.
package main

import "log"

func main() { log.Fatal("this program runs in a browser: build the site with `make dist`") }
