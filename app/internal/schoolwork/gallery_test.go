package schoolwork_test

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"pawpass/app/internal/api"
	"pawpass/app/internal/classroom"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/school"
	"pawpass/app/internal/schoolwork"
	"pawpass/app/internal/store"
)

var red = color.RGBA{R: 255, A: 255}

func paper() *image.RGBA {
	return image.NewRGBA(image.Rect(0, 0, schoolwork.PaperWidth, schoolwork.PaperHeight))
}

func encode(t *testing.T, painted image.Image) []byte {
	var file bytes.Buffer
	kiosktest.Check(t, png.Encode(&file, painted))
	return file.Bytes()
}

func dot(t *testing.T, x int) []byte {
	painted := paper()
	painted.Set(x, 0, red)
	return encode(t, painted)
}

func (k class) keep(login, replaces string, file []byte) string {
	k.t.Helper()
	var kept api.KeptPainting
	k.Advance(time.Second)
	k.Must(http.MethodPost, login+"/paintings", map[string]any{"replaces": replaces, "png": file}, &kept)
	return kept.ID
}

func (k class) gallery(owner string) (ids []string) {
	k.t.Helper()
	var gallery api.Paintings
	k.Must(http.MethodGet, owner+"/paintings", nil, &gallery)
	for _, p := range gallery.Paintings {
		ids = append(ids, p.ID)
	}
	return ids
}

func (k class) hasDot(path string, x int) bool {
	k.t.Helper()
	painted, err := png.Decode(k.Call(http.MethodGet, path, nil).Body)
	kiosktest.Check(k.t, err)
	return color.RGBAModel.Convert(painted.At(x, 0)) == red
}

func TestAPaintingIsKeptAsItGrowsAndGoesWhenItIsWipedClean(t *testing.T) {
	k := twoChildren(t)
	login := k.play(k.ann, "painting")
	id := k.keep(login, "", dot(t, 1))
	k.keep(login, id, dot(t, 2))
	k.Restart()
	login = k.play(k.ann, "painting")
	if !slices.Equal(k.gallery(login), []string{id}) || !k.hasDot(login+"/paintings/"+id, 2) {
		t.Fatal("the gallery does not hold just the later state")
	}
	blank := encode(t, paper())
	if k.keep(login, id, blank) != "" || k.keep(login, "", blank) != "" || len(k.gallery(login)) > 0 {
		t.Error("blank paper is in the gallery")
	}
}

func TestTheLastStrokesAreKeptWhenASessionIsCutShort(t *testing.T) {
	k := twoChildren(t)
	login := k.play(k.ann, "painting")
	id := k.keep(login, "", dot(t, 1))
	k.Logins.EndFor(t.Context(), k.ann)
	k.keep(login, id, dot(t, 2))
	k.expect(http.StatusConflict, http.MethodGet, login+"/paintings/"+id, nil)
	k.Advance(10 * time.Second)
	k.expect(http.StatusConflict, http.MethodPost, login+"/paintings", map[string]any{"replaces": id, "png": dot(t, 3)})
	if !k.hasDot(k.play(k.ann, "painting")+"/paintings/"+id, 2) {
		t.Error("the gallery does not hold the save that came just after the end")
	}
}

func TestAChildReachesOnlyTheirOwnPaintings(t *testing.T) {
	k := twoChildren(t)
	anns := k.keep(k.play(k.ann, "painting"), "", dot(t, 1))
	saved := school.Belonging{ID: "saved", Child: k.ben, Kind: school.SavedLogin, Data: []byte("{}")}
	k.Edit(func(e *classroom.Editor) error { return e.PutBelonging(saved) })
	ben := k.play(k.ben, "painting")
	if len(k.gallery(ben)) > 0 {
		t.Error("Ben's gallery is not empty")
	}
	for _, id := range []string{anns, saved.ID} {
		k.expect(http.StatusNotFound, http.MethodGet, ben+"/paintings/"+id, nil)
		k.keep(ben, id, encode(t, paper()))
		if k.keep(ben, id, dot(t, 2)) == id {
			t.Errorf("Ben painted over %s", id)
		}
	}
	kiosktest.Read(k.Tablet, func(tx *store.Tx) (school.Belonging, error) { return tx.Belonging(saved.ID) })
	if !k.hasDot(k.play(k.ann, "painting")+"/paintings/"+anns, 1) {
		t.Error("Ann's painting has changed")
	}
	for _, login := range []string{"/logins/" + k.Tap(k.ann).ID, k.play(k.ann, "adding")} {
		k.expect(http.StatusConflict, http.MethodGet, login+"/paintings", nil)
		k.expect(http.StatusConflict, http.MethodGet, login+"/paintings/"+anns, nil)
		k.expect(http.StatusConflict, http.MethodPost, login+"/paintings", map[string]any{"png": dot(t, 1)})
	}
}

func TestInAFullGalleryThePaintingLongestUntouchedMakesWay(t *testing.T) {
	k := twoChildren(t)
	login, file := k.play(k.ann, "painting"), dot(t, 1)
	var ids []string
	for range schoolwork.MostPaintings {
		ids = append(ids, k.keep(login, "", file))
	}
	k.keep(login, ids[0], file)
	newest := k.keep(login, "", file)
	gallery := k.gallery(login)
	if len(gallery) != schoolwork.MostPaintings || gallery[0] != newest || gallery[1] != ids[0] || slices.Contains(gallery, ids[1]) {
		t.Errorf("of %v and %s, the gallery has %v", ids, newest, gallery)
	}
}

func TestOnlyThePixelsOfAPaperSizedPNGAreKept(t *testing.T) {
	k := twoChildren(t)
	login, file := k.play(k.ann, "painting"), dot(t, 1)
	id := k.keep(login, "", append(slices.Clone(file), "a stowaway"...))
	for _, bad := range [][]byte{{}, []byte("<svg/>"), file[:len(file)/2], encode(t, image.NewGray(image.Rect(0, 0, 961, 720)))} {
		k.expect(http.StatusUnprocessableEntity, http.MethodPost, login+"/paintings", map[string]any{"replaces": id, "png": bad})
	}
	path := login + "/paintings/" + id
	if !k.hasDot(path, 1) || strings.Contains(k.Call(http.MethodGet, path, nil).Body.String(), "stowaway") {
		t.Error("what is kept is not the first painting's pixels alone")
	}
}

func TestTheBusiestPaintingIsKeptWithinTheLimit(t *testing.T) {
	k := twoChildren(t)
	noise, random := paper(), rand.New(rand.NewPCG(1, 2))
	for i := range noise.Pix {
		if noise.Pix[i] = 0xff; i%4 != 3 {
			noise.Pix[i] = byte(random.Uint32())
		}
	}
	login := k.play(k.ann, "painting")
	kept := k.Call(http.MethodGet, login+"/paintings/"+k.keep(login, "", encode(t, noise)), nil).Body.Bytes()
	size, _, err := image.DecodeConfig(bytes.NewReader(kept))
	if err != nil || size.Width != schoolwork.PaperWidth || len(kept) > schoolwork.LargestPainting {
		t.Errorf("%d bytes, %d wide: %v", len(kept), size.Width, err)
	}
}

func TestTheTeacherCanRemoveAPaintingAndUndoItWhileChildrenPlay(t *testing.T) {
	k := twoChildren(t)
	id := k.keep(k.play(k.ann, "painting"), "", dot(t, 1))
	ann := "/teacher/children/" + string(k.ann)
	k.SignIn()
	k.expect(http.StatusNotFound, http.MethodDelete, "/teacher/children/"+string(k.ben)+"/paintings/"+id, nil)
	k.Must(http.MethodDelete, ann+"/paintings/"+id, nil, nil)
	if len(k.gallery(ann)) > 0 {
		t.Fatal("the painting is still there")
	}
	ben := k.play(k.ben, "painting")
	k.keep(ben, "", dot(t, 2))
	k.answer(ben+"/progress/painting", "y")
	k.Must(http.MethodPost, "/teacher/undo", nil, nil)
	if !k.hasDot(ann+"/paintings/"+id, 1) {
		t.Error("the painting did not come back")
	}
}
