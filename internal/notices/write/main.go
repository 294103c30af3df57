// Write prints the licence notices of a package built for a system: write PACKAGE GOOS GOARCH.
package main

import (
	"fmt"
	"log"
	"os"

	"bookscope/internal/notices"
)

func main() {
	if len(os.Args) != 4 {
		log.Fatal("give a package, a GOOS and a GOARCH")
	}
	text, err := notices.Text(os.Args[1], os.Args[2], os.Args[3])
	if err == nil {
		_, err = fmt.Print(text)
	}
	if err != nil {
		log.Fatal(err)
	}
}
