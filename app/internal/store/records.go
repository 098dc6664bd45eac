package store

import (
	"cmp"
	"slices"
	"strings"

	"pawpass/app/internal/school"
)

var (
	classes = table[school.Class]{
		name: "classes", noun: "class", shared: true, check: checkClass, within: `id IN ({classes})`,
	}
	children = table[school.Child]{
		name: "children", noun: "child", link: linkSeats, shared: true, check: checkChild, within: `id IN ({children})`,
		columns: []string{"home_id"}, values: func(c school.Child) []any { return []any{c.Secret.Home} },
		tag: func(c school.Child) string { return school.UserKey(c.UserName) },
	}
	// The rules of a child's other classes hold for them on any tablet.
	rules = table[school.Rule]{
		name: "rules", noun: "rule", shared: true, check: scoped(school.Rule.Scope, (*Tx).touch),
		within: `subject IN (SELECT '' UNION {children} UNION SELECT id FROM classes WHERE id IN ({classes})
			UNION SELECT class_id FROM seats WHERE child_id IN ({children}))`,
		columns: []string{"subject"}, values: func(r school.Rule) []any { return []any{cmp.Or(string(r.Child), string(r.Class))} },
	}
	walls = table[school.Wall]{
		name: "walls", noun: "wall", shared: true,
		check:   scoped(func(w school.Wall) school.Scope { return school.Scope{Class: w.Class} }, (*Tx).touch),
		within:  `class_id IN (SELECT home_id FROM children WHERE id IN ({children}))`,
		columns: []string{"class_id"}, values: func(w school.Wall) []any { return []any{w.Class} },
	}
	// A picture is found only through a child or a wall, and its bytes never change.
	pictures = table[school.Picture]{
		name: "pictures", noun: "picture", shared: true,
		columns: []string{"purpose"}, values: func(p school.Picture) []any { return []any{p.Purpose} },
	}
	images = table[[]byte]{name: "images", noun: "picture", shared: true}
)

// Class returns one class.
func (tx *Tx) Class(id school.ClassID) (school.Class, error) { return classes.get(tx, string(id)) }

// Classes returns every class, by name.
func (tx *Tx) Classes() ([]school.Class, error) {
	all, err := classes.list(tx, "")
	slices.SortStableFunc(all, func(a, b school.Class) int { return byName(a.Name, b.Name) })
	return all, err
}

// ClassNames returns the name of every class.
func (tx *Tx) ClassNames() (map[school.ClassID]string, error) {
	all, err := classes.list(tx, "")
	names := map[school.ClassID]string{}
	for _, class := range all {
		names[class.ID] = class.Name
	}
	return names, err
}

// PutClass adds or replaces a class.
func (tx *Tx) PutClass(c school.Class) error { return classes.put(tx, string(c.ID), c) }

// DeleteClass deletes a class that has no children.
func (tx *Tx) DeleteClass(id school.ClassID) error { return classes.delete(tx, string(id)) }

// Child returns one child.
func (tx *Tx) Child(id school.ChildID) (school.Child, error) { return children.get(tx, string(id)) }

// Children returns every child, by name.
func (tx *Tx) Children() ([]school.Child, error) { return tx.childrenWhere("") }

// ChildrenIn returns the children of one class, by name.
func (tx *Tx) ChildrenIn(class school.ClassID) ([]school.Child, error) {
	return tx.childrenWhere(`id IN (SELECT child_id FROM seats WHERE class_id = $1)`, class)
}

// ChildrenOnWallsOf returns the children whose secrets hang among a class's walls.
func (tx *Tx) ChildrenOnWallsOf(class school.ClassID) ([]school.Child, error) {
	return tx.childrenWhere(`home_id = $1`, class)
}

// ChildrenCalled returns the children who have a user name, however it is typed.
func (tx *Tx) ChildrenCalled(userName string) ([]school.Child, error) {
	return children.tagged(tx, school.UserKey(userName))
}

func (tx *Tx) childrenWhere(condition string, args ...any) ([]school.Child, error) {
	found, err := children.list(tx, condition, args...)
	slices.SortStableFunc(found, func(a, b school.Child) int { return byName(a.Name, b.Name) })
	return found, err
}

// PutChild adds or replaces a child.
func (tx *Tx) PutChild(c school.Child) error { return children.put(tx, string(c.ID), c) }

// DeleteChild deletes a child's own record, and nothing that refers to it.
func (tx *Tx) DeleteChild(id school.ChildID) error { return children.delete(tx, string(id)) }

func linkSeats(tx *Tx, c school.Child) error {
	if err := tx.exec(`DELETE FROM seats WHERE child_id = $1`, c.ID); err != nil {
		return err
	}
	insert := `INSERT INTO seats (child_id, class_id) VALUES ($1, $2)`
	if tx.part == Paired {
		// A child may be in another class too, of which this tablet has no copy.
		insert = `INSERT INTO seats (child_id, class_id) SELECT $1, id FROM classes WHERE id = $2`
	}
	for _, seat := range c.Seats {
		if err := tx.exec(insert, c.ID, seat.Class); err != nil {
			return err
		}
	}
	return nil
}

// Picture describes one stored picture.
func (tx *Tx) Picture(id school.PictureID) (school.Picture, error) {
	return pictures.get(tx, string(id))
}

// Pictures describes the stored pictures that have one purpose.
func (tx *Tx) Pictures(purpose school.Purpose) ([]school.Picture, error) {
	return pictures.list(tx, `purpose = $1`, purpose)
}

// PicturesAmong describes those of refs that are stored.
func (tx *Tx) PicturesAmong(refs []school.Ref) (all []school.Picture, err error) {
	var ids []school.PictureID
	for _, ref := range refs {
		if id, stored := ref.StoredID(); stored {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	for chunk := range slices.Chunk(slices.Compact(ids), mostPlaceholders) {
		marks, args := placeholders(nil, chunk)
		found, err := pictures.list(tx, `id IN (`+marks+`)`, args...)
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	return all, nil
}

// AllPictures describes every stored picture.
func (tx *Tx) AllPictures() ([]school.Picture, error) { return pictures.list(tx, "") }

// Image returns the bytes of a stored picture.
func (tx *Tx) Image(id school.PictureID) ([]byte, error) { return images.get(tx, string(id)) }

// AddPicture stores a picture with its bytes.
func (tx *Tx) AddPicture(p school.Picture, image []byte) error {
	if err := images.put(tx, string(p.ID), image); err != nil {
		return err
	}
	return tx.PutPicture(p)
}

// PutPicture replaces the description of a picture.
func (tx *Tx) PutPicture(p school.Picture) error { return pictures.put(tx, string(p.ID), p) }

// DeletePicture deletes a picture and its bytes.
func (tx *Tx) DeletePicture(id school.PictureID) error {
	if err := pictures.delete(tx, string(id)); err != nil {
		return err
	}
	return images.delete(tx, string(id))
}

// Wall returns one wall.
func (tx *Tx) Wall(id school.WallID) (school.Wall, error) { return walls.get(tx, string(id)) }

// Walls returns every wall.
func (tx *Tx) Walls() ([]school.Wall, error) { return walls.list(tx, "") }

// WallsOf returns one class's walls.
func (tx *Tx) WallsOf(class school.ClassID) ([]school.Wall, error) {
	return walls.list(tx, `class_id = $1`, class)
}

// WallsAround returns the walls that a class's children may get to compare: all
// of them, but on the hub of a large school only its own.
func (tx *Tx) WallsAround(class school.ClassID) ([]school.Wall, error) {
	large, err := tx.IsLarge()
	if err != nil {
		return nil, err
	}
	if large {
		return tx.WallsOf(class)
	}
	return tx.Walls()
}

// IsLarge reports whether this is a hub with too many walls to look at all of them for each change.
func (tx *Tx) IsLarge() (bool, error) {
	beyond, err := column[string](tx, `SELECT walls.id FROM installation, walls WHERE part = $1 LIMIT 1 OFFSET 12`, Hub)
	return len(beyond) > 0, err
}

// PutWall adds or replaces a wall.
func (tx *Tx) PutWall(w school.Wall) error { return walls.put(tx, string(w.ID), w) }

// DeleteWall deletes a wall.
func (tx *Tx) DeleteWall(id school.WallID) error { return walls.delete(tx, string(id)) }

// Rules returns every rule.
func (tx *Tx) Rules() ([]school.Rule, error) { return rules.list(tx, "") }

// RulesAbout returns the rules that name just this class or child, or with neither everyone.
func (tx *Tx) RulesAbout(s school.Scope) ([]school.Rule, error) {
	return rules.list(tx, `subject = $1`, cmp.Or(string(s.Child), string(s.Class)))
}

// Rule returns one rule.
func (tx *Tx) Rule(id school.RuleID) (school.Rule, error) { return rules.get(tx, string(id)) }

// PutRule adds or replaces a rule.
func (tx *Tx) PutRule(r school.Rule) error { return rules.put(tx, string(r.ID), r) }

// DeleteRule deletes a rule.
func (tx *Tx) DeleteRule(id school.RuleID) error { return rules.delete(tx, string(id)) }

// DeleteRules deletes the rules that match.
func (tx *Tx) DeleteRules(match func(school.Rule) bool) error {
	all, err := tx.Rules()
	return cmp.Or(err, tx.deleteAmong(all, match))
}

// DeleteRulesAbout is DeleteRules among RulesAbout.
func (tx *Tx) DeleteRulesAbout(s school.Scope, match func(school.Rule) bool) error {
	about, err := tx.RulesAbout(s)
	return cmp.Or(err, tx.deleteAmong(about, match))
}

func (tx *Tx) deleteAmong(all []school.Rule, match func(school.Rule) bool) (err error) {
	for _, r := range all {
		if err == nil && match(r) {
			err = tx.DeleteRule(r.ID)
		}
	}
	return err
}

func byName(a, b string) int { return cmp.Compare(strings.ToLower(a), strings.ToLower(b)) }
