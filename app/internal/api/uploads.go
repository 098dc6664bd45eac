package api

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"os"
	"path/filepath"
	"strings"

	"pawpass/app/internal/kiosk"
	"pawpass/app/internal/pack"
	"pawpass/app/internal/pack/container"
	"pawpass/app/internal/places"
	"pawpass/app/internal/school"
)

// uploadPrefix starts the path of a desk's upload. A hub takes no other, so nobody can name its own files.
const uploadPrefix = "upload:"

// upload is the files that a teacher has sent to a hub. They are never written to its disk.
type upload struct {
	name string
	data []byte
}

// Uploaded stands for the files wherever a route takes a path.
type Uploaded struct {
	Path string `json:"path"`
}

// Download is a file to take away.
type Download struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

var errTooBig = school.Errorf(school.Invalid, "A hub takes up to 200 MB at a time. Send the files in parts.")

func transferRoutes(r routes) {
	teacher(r, "POST /teacher/uploads", "Upload files", func(_ context.Context, d *desk, in *struct {
		Type    string `header:"Content-Type"`
		RawBody []byte `contentType:"application/octet-stream" doc:"Form data in which each field is a file, named by its path"`
	}) (_ Uploaded, err error) {
		if d.upload, err = readForm(in.Type, in.RawBody); err != nil {
			return Uploaded{}, err
		}
		return Uploaded{uploadPrefix + d.upload.name}, nil
	})
	teacher(r, "POST /teacher/downloads", "Download a file", func(ctx context.Context, d *desk, in *body[kiosk.Order]) (Download, error) {
		return d.document(ctx, in.Body)
	})
}

// document comes from the hub if there is one, since a paired tablet has only a part of the records.
func (d *desk) document(ctx context.Context, o kiosk.Order) (file Download, err error) {
	if d.caller != nil {
		o.By = d.caller.holder()
	}
	if !d.paired {
		file.Name, file.Data, err = d.Document(ctx, o)
		return file, err
	}
	order, err := json.Marshal(o)
	if err == nil {
		err = d.postToHub(ctx, "/teacher/downloads", "application/json", order, &file)
	}
	return file, err
}

// readForm makes one zip of several files.
func readForm(contentType string, body []byte) (*upload, error) {
	errForm := school.Errorf(school.Invalid, "The files did not arrive whole. Choose them again.")
	_, parameters, _ := mime.ParseMediaType(contentType) // With no boundary, no part is found.
	form, files := multipart.NewReader(bytes.NewReader(body), parameters["boundary"]), map[string][]byte{}
	var name string
	for len(files) <= container.MaxFiles {
		part, err := form.NextPart()
		if errors.Is(err, io.EOF) && len(files) > 0 {
			break
		}
		if err == nil {
			name = part.FormName()
			files[name], err = io.ReadAll(part)
		}
		if err != nil {
			return nil, errForm
		}
	}
	folder, _, inFolder := strings.Cut(name, "/")
	if len(files) == 1 && !inFolder {
		return &upload{name, files[name]}, nil
	}
	if !inFolder {
		folder = "files"
	}
	archive, err := pack.Zip(files)
	return &upload{folder + ".zip", archive}, err
}

// writeForm is what a browser does with a file or a folder.
func writeForm(to *bytes.Buffer, path string) (contentType string, err error) {
	if err := places.Check(path); err != nil {
		return "", err
	}
	form := multipart.NewWriter(to)
	add := func(name string, data []byte, err error) error {
		if err == nil && to.Len()+len(data) > largestUpload {
			err = errTooBig
		}
		if err != nil {
			return err
		}
		part, err := form.CreateFormFile(name, "file")
		if err == nil {
			_, err = part.Write(data)
		}
		return err
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
	case info.IsDir():
		err = addFolder(path, add)
	case info.Size() > largestUpload:
		err = errTooBig
	default:
		data, unread := os.ReadFile(path)
		err = add(filepath.Base(path), data, unread)
	}
	return form.FormDataContentType(), errors.Join(err, form.Close())
}

func addFolder(path string, add func(string, []byte, error) error) error {
	c, err := container.Open(path)
	if err != nil {
		return err
	}
	defer c.Close()
	for _, file := range c.Files {
		data, unread := file.Read()
		if err := add(filepath.Base(path)+"/"+file.Name, data, unread); err != nil {
			return err
		}
	}
	return nil
}

func (d *desk) uploaded(path string) (*upload, error) {
	if d.upload == nil || path != uploadPrefix+d.upload.name {
		return nil, errNothingOpen("upload")
	}
	return d.upload, nil
}

// source returns the files that a path names: on a tablet its own, and on a hub the upload.
func (d *desk) source(path string) (pack.Source, error) {
	if d.hub == nil {
		return pack.AtPath(path), places.Check(path)
	}
	sent, err := d.uploaded(path)
	if err != nil {
		return nil, err
	}
	d.upload = nil
	return pack.InMemory(sent.name, sent.data), nil
}

func (d *desk) openFiles(ctx context.Context, path string) (*container.Container, error) {
	source, err := d.source(path)
	if err != nil {
		return nil, err
	}
	return source(ctx, nil)
}

// openFile can be called again, as with another passphrase.
func (d *desk) openFile(path string) (io.ReadCloser, error) {
	if d.hub != nil {
		sent, err := d.uploaded(path)
		if err != nil {
			return nil, err
		}
		return io.NopCloser(bytes.NewReader(sent.data)), nil
	}
	if err := places.Check(path); err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, school.Errorf(school.Invalid, "The file cannot be read (%w). Copy it again.", err)
	}
	return file, nil
}
