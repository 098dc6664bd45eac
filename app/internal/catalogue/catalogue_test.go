package catalogue_test

import (
	"bytes"
	"encoding/json"
	"image/png"
	"io/fs"
	"maps"
	"os"
	"strings"
	"testing"

	"pawpass/app/internal/catalogue"
)

var content = os.DirFS("../../../content")

func load(t *testing.T) *catalogue.Catalogue {
	t.Helper()
	c, err := catalogue.Load(content)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestEveryAnimalObjectAndFaceHasAPictureOfItsOwn(t *testing.T) {
	c := load(t)
	if len(c.Animals) < 60 || len(c.Objects) < 200 || len(c.Faces) < 24 {
		t.Errorf("%d animals, %d objects and %d faces", len(c.Animals), len(c.Objects), len(c.Faces))
	}
	owners := map[string]any{}
	check := func(id any, data []byte, err error) {
		if err == nil {
			_, err = png.DecodeConfig(bytes.NewReader(data))
		}
		if other := owners[string(data)]; err != nil || other != nil {
			t.Errorf("%v: error %v, same picture as %v", id, err, other)
		}
		owners[string(data)] = id
	}
	for _, animal := range c.Animals {
		data, err := c.AnimalPicture(animal.ID)
		check(animal.ID, data, err)
	}
	for _, object := range c.Objects {
		data, err := c.Picture(object.Ref)
		check(object.Ref, data, err)
	}
	for _, face := range c.Faces {
		data, err := c.Picture(face.Ref())
		check(face.ID, data, err)
	}
}

func lines(t *testing.T, name string) (byKey map[string]string) {
	t.Helper()
	data, err := fs.ReadFile(content, name)
	if err == nil {
		err = json.Unmarshal(data, &byKey)
	}
	if err != nil || len(byKey) == 0 {
		t.Fatalf("%s has no lines: %v", name, err)
	}
	return byKey
}

func TestEveryAnimalAndPromptHasAClipOfItsPresentWords(t *testing.T) {
	wanted, rendered := map[string]string{}, lines(t, "voice/en/rendered.json")
	files, _ := fs.Glob(content, "text/en/spoken/*.json")
	for _, file := range files {
		maps.Copy(wanted, lines(t, file))
	}
	for _, animal := range load(t).Animals {
		wanted["animal-"+string(animal.ID)] = "You are the " + animal.Name + "!"
		wanted["name-"+string(animal.ID)] = strings.ToUpper(animal.Name[:1]) + animal.Name[1:] + "."
	}
	var objects []struct{ ID, Name string }
	if data, _ := fs.ReadFile(content, "objects.json"); json.Unmarshal(data, &objects) != nil {
		t.Fatal("objects.json cannot be read")
	}
	for _, object := range objects {
		wanted["thing-"+object.ID] = "The " + object.Name + "!"
	}
	for key, text := range wanted {
		clip, _ := fs.ReadFile(content, "voice/en/"+key+".opus")
		if !bytes.Contains(clip, []byte("OpusHead")) || rendered[key] != text {
			t.Errorf("%s should say %q; its clip has %d bytes and says %q", key, text, len(clip), rendered[key])
		}
	}
	if clips, _ := fs.Glob(content, "voice/en/*.opus"); len(clips) != len(wanted) || !maps.Equal(wanted, rendered) {
		t.Errorf("%d lines, but %d clips and %d rendered", len(wanted), len(clips), len(rendered))
	}
}
