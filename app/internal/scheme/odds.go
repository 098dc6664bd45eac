package scheme

// Odds say how likely one guess is to pass. They are zero where a person
// chooses the secret, because people's choices are not equally likely.
type Odds struct {
	// Secrets is how many equally likely secrets there are.
	Secrets int64
	// Passing is how many answers pass for one secret.
	Passing int64
}

// OneIn is the number of guesses for each that passes, rounded down, or 0.
func (o Odds) OneIn() int64 { return o.Secrets / max(o.Passing, 1) }

func oneOf(secrets int64) Odds { return Odds{secrets, 1} }

func choose(n, k int) int64 {
	ways := int64(1)
	for i := range k {
		ways = ways * int64(n-i) / int64(i+1)
	}
	return ways
}

func power(base, exponent int) int64 {
	product := int64(1)
	for range exponent {
		product *= int64(base)
	}
	return product
}
