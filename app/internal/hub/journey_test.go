package hub_test

import (
	"testing"

	"pawpass/app/internal/hub/hubtest"
	"pawpass/app/internal/kiosk/kiosktest"
	"pawpass/app/internal/login"
	"pawpass/app/internal/school"
)

func TestAChildAsksOnATabletAndAParentSignsAndLaterEndsTheVisit(t *testing.T) {
	hubtest.OnBoth(t, func(t *testing.T, h *hubtest.Hub) {
		oak, ann := oakWithAnn(h)
		k, mum, teacher := h.Pair(oak), h.Parent("mum", ann), h.Teacher("miss", oak)
		teacher.Must("PUT /teacher/ask", object{"class": oak, "on": true}, nil)
		h.AddReady(oak, "Ben", kiosktest.Photos(t, 1))
		awaitNames(t, k, "Ann", "Ben")

		visit := wantStep(t, k.LogIn(ann), login.Wait)
		ask := mum.Asks(1)[0]
		if ask.Name != "Ann" || ask.Tablet != "Classroom tablet" || ask.AsTeacher {
			t.Errorf("the phone shows %+v", ask)
		}
		mum.Approve(ask.ID)
		k.Await(visit, login.Play)
		teacher.Asks(0)

		mum.Must("POST /family/children/"+string(ann)+"/logout", nil, nil)
		k.Await(visit, login.Ended)
		mum.Refused(school.Conflict, "POST /requests/answer", object{"ids": []any{ask.ID}, "allow": false})
	})
}
