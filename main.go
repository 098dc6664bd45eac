// Pawpass is a kiosk login for shared classroom tablets.
package main

import (
	"embed"
	"os"

	"pawpass/app"
)

//go:embed frontend/dist content/*.json content/art content/sounds content/voice content/text content/credits
var assets embed.FS

func main() {
	os.Exit(app.Main(assets))
}
