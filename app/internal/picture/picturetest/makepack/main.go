// Makepack writes a class pack of painted faces and doodles, for the browser
// tests and the benchmarks.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"

	"golang.org/x/sync/errgroup"

	"pawpass/app/internal/picture/picturetest"
)

func main() {
	faces := flag.Int("faces", 12, "children with a face, 30 to a class")
	doodles := flag.Int("doodles", 0, "children with two doodles")
	width := flag.Int("width", 480, "the photos' width; they are a third taller")
	awkward := flag.Bool("awkward", false, "add a photo with no face, and one that names nobody")
	scene := flag.Bool("scene", false, "add a scene of the class's own")
	flag.Parse()

	roster := "Name,Class,Age\n"
	files := map[string]func() []byte{}
	for i := range uint64(*faces) {
		roster += fmt.Sprintf("%s,Class %d,5\n", name(i), i/30+1)
		files["faces/"+name(i)+".jpg"] = func() []byte { return picturetest.Portrait(i, *width, *width*4/3) }
	}
	for i := range uint64(*doodles) {
		child := name(i + uint64(*faces))
		roster += child + ",Class 1,6\n"
		files["doodles/"+child+" 1.jpg"] = func() []byte { return picturetest.Paper(2 * i) }
		files["doodles/"+child+" 2.jpg"] = func() []byte { return picturetest.Paper(2*i + 1) }
	}
	if *awkward {
		roster += "Far Away,Class 1,5\nNo Match,Class 1,5\n"
		files["faces/Far Away.jpg"] = func() []byte { return picturetest.Scenery(1) }
		files["faces/IMG_0042.jpg"] = func() []byte { return picturetest.Portrait(299, *width, *width*4/3) }
	}
	if *scene {
		files["scenes/Collage.jpg"] = func() []byte { return picturetest.Collage(1) }
	}
	files["roster.csv"] = func() []byte { return []byte(roster) }
	var painters errgroup.Group
	painters.SetLimit(runtime.NumCPU())
	for file, content := range files {
		path := filepath.Join(flag.Arg(0), file)
		painters.Go(func() error {
			return errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, content(), 0o600))
		})
	}
	if err := painters.Wait(); err != nil {
		log.Fatal(err)
	}
}

// name spells a number without digits, which in a file name would count pictures.
func name(i uint64) string {
	return fmt.Sprintf("Child %c%c", 'A'+rune(i/26%26), 'a'+rune(i%26))
}
