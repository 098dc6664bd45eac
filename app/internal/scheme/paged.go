package scheme

import (
	"math/rand/v2"
	"slices"

	"pawpass/app/internal/school"
)

// Object is a picture or sound that can be assigned, with what it may be confused by.
type Object struct {
	Ref                  school.Ref
	Group, Colour, Shape string
}

// Like reports whether a child could mix up two objects on one page.
func (o Object) Like(other Object) bool {
	return o.Group == other.Group || (o.Colour == other.Colour && o.Shape == other.Shape)
}

// shuffled lists the objects of each pool in turn, each pool in a random order.
func shuffled(r *rand.Rand, pools ...[]Object) []Object {
	var all []Object
	for _, pool := range pools {
		for _, i := range r.Perm(len(pool)) {
			all = append(all, pool[i])
		}
	}
	return all
}

var errTooFewObjects = school.Errorf(school.Internal, "The catalogue has too few kinds of object to fill a page.")

// paged is the shape of a scheme with one part of the secret on each page.
type paged struct{ pages, size int }

func (p paged) odds() Odds { return oneOf(power(p.size, p.pages)) }

func (p paged) board(id school.SchemeID, secret school.Secret) (Board, error) {
	if len(secret.Pages) == 0 {
		return Board{}, errNoSecret
	}
	return Board{
		Layout: Layout{Scheme: id, Pick: p.pages}, Odds: p.odds(),
		Groups: secret.Pages, PageSize: p.size, Secret: secret.Pictures,
	}, nil
}

// assign makes a secret, drawing on earlier pools first. Each page is filled
// before its secret is drawn from it, so the secret is no more unlike its
// neighbours than they are unlike each other.
func (p paged) assign(r *rand.Rand, pools ...[]Object) (school.Secret, error) {
	// A small pool can leave only like things for the last page.
	const tries = 100
	for range tries {
		if pages := p.fill(shuffled(r, pools...)); pages != nil {
			secret := school.Secret{Pages: pages}
			for _, page := range pages {
				secret.Pictures = append(secret.Pictures, page[r.IntN(len(page))])
			}
			return secret, nil
		}
	}
	return school.Secret{}, errTooFewObjects
}

func (p paged) fill(unused []Object) [][]school.Ref {
	pages := make([][]school.Ref, p.pages)
	for n := range pages {
		var page []Object
		for len(page) < p.size {
			i := slices.IndexFunc(unused, func(o Object) bool { return !slices.ContainsFunc(page, o.Like) })
			if i < 0 {
				return nil
			}
			page, pages[n] = append(page, unused[i]), append(pages[n], unused[i].Ref)
			unused = slices.Delete(unused, i, i+1)
		}
	}
	return pages
}
