package classroom

import (
	"slices"

	"pawpass/app/internal/approval"
	"pawpass/app/internal/school"
)

// SaveEndpoint adds an endpoint last in the order, or with an id changes it.
func (e *Editor) SaveEndpoint(endpoint school.Endpoint) (school.Endpoint, error) {
	scope, err := e.CheckScope(endpoint.Scope())
	if err != nil {
		return endpoint, err
	}
	endpoint.Class = scope.Class
	err = e.EditSettings(func(s *school.Settings) (err error) {
		if endpoint.ID == "" {
			endpoint.ID = school.NewID[school.EndpointID]()
			s.Endpoints = append(s.Endpoints, school.Endpoint{ID: endpoint.ID})
		}
		i, err := approval.PlaceOf(s.Endpoints, endpoint.ID)
		if err == nil {
			endpoint, err = approval.Prepare(endpoint, s.Endpoints[i])
			s.Endpoints[i] = endpoint
		}
		return err
	})
	return endpoint, err
}

// RemoveEndpoint stops sending requests to an endpoint.
func (e *Editor) RemoveEndpoint(id school.EndpointID) error {
	return e.EditSettings(func(s *school.Settings) error {
		i, err := approval.PlaceOf(s.Endpoints, id)
		if err == nil {
			s.Endpoints = slices.Delete(s.Endpoints, i, i+1)
		}
		return err
	})
}

// MoveEndpoint gives an endpoint a new place in the order, counted from 0.
func (e *Editor) MoveEndpoint(id school.EndpointID, place int) error {
	return e.EditSettings(func(s *school.Settings) error {
		i, err := approval.PlaceOf(s.Endpoints, id)
		if err == nil {
			moved := s.Endpoints[i]
			others := slices.Delete(s.Endpoints, i, i+1)
			s.Endpoints = slices.Insert(others, min(max(place, 0), len(others)), moved)
		}
		return err
	})
}

// forget removes the rules and endpoints of a class or child who is leaving.
func (e *Editor) forget(gone school.Scope) error {
	if err := e.DeleteRulesAbout(gone, func(school.Rule) bool { return true }); err != nil {
		return err
	}
	return e.EditSettings(func(s *school.Settings) error {
		s.Endpoints = slices.DeleteFunc(s.Endpoints, func(endpoint school.Endpoint) bool { return endpoint.Scope() == gone })
		s.TabletClasses = slices.DeleteFunc(s.TabletClasses, func(class school.ClassID) bool { return class == gone.Class })
		return nil
	})
}
