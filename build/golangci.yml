version: "2"

run:
  relative-path-mode: wd

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - gosec
    - noctx
    - nolintlint
    - revive
    - rowserrcheck
    - unconvert
  settings:
    # Imports point inward. docs/architecture.md has the rings.
    depguard:
      rules:
        nouns:
          files: ["!$test", "**/app/internal/{school,version,passhash,outbound}/*.go"]
          deny:
            - { pkg: pawpass/, desc: the innermost ring imports nothing of ours }
        logic:
          list-mode: lax
          files: ["!$test", "**/app/internal/{scheme,rule,wall,question}/*.go"]
          allow: [pawpass/app/internal/school$, pawpass/app/internal/question$, pawpass/app/internal/passhash$, net/url$]
          deny:
            - { pkg: pawpass/, desc: logic knows only the nouns }
            - { pkg: os, desc: logic does no I/O }
            - { pkg: net, desc: logic does no I/O }
            - { pkg: database/, desc: logic does no I/O }
        adapters:
          list-mode: lax
          files:
            - "!$test"
            - "**/app/internal/{catalogue,machine,picture,places,printout,roster,store,vault,voice}/*.go"
            - "**/app/internal/{game/*,pack/container,picture/jpegscale,roster/codepage}/*.go"
          allow:
            - pawpass/app/internal/catalogue$
            - pawpass/app/internal/game/process$
            - pawpass/app/internal/picture
            - pawpass/app/internal/roster
            - pawpass/app/internal/scheme$
            - pawpass/app/internal/school$
            - pawpass/app/internal/vault$
          deny:
            - { pkg: pawpass/, desc: an adapter knows no service }
        services:
          list-mode: lax
          files:
            - "!$test"
            - "**/app/internal/{account,approval,classroom,enrol,family,game,gate,history,inbox,login}/*.go"
            - "**/app/internal/{pack,push,schoolwork,transfer,hub/link,hub/wire}/*.go"
          allow: [pawpass/app/internal/hub/wire$]
          deny:
            - { pkg: pawpass/app/internal/appliance, desc: a service does not know its role }
            - { pkg: pawpass/app/internal/demo, desc: a service does not know its role }
            - { pkg: pawpass/app/internal/hub, desc: a service does not know its role }
            - { pkg: pawpass/app/internal/kiosk, desc: a service does not know its role }
            - { pkg: pawpass/app/internal/oidc, desc: a service does not know its role }
            - { pkg: pawpass/app/internal/setup, desc: a service does not know its role }
        edges:
          files: ["!$test", "**/app/internal/**", "!**/app/internal/api/**", "!**/*test/**"]
          deny:
            - { pkg: pawpass/app/internal/api, desc: only the commands use the API }
            - { pkg: pawpass/app/internal/desktop, desc: only the commands use the window }
        window:
          files: ["**/app/**", "!**/app/internal/desktop/**"]
          deny:
            - { pkg: github.com/wailsapp, desc: only desktop knows Wails }
    errcheck:
      # Rollback after Commit always fails, and is deferred for the other paths.
      exclude-functions: ["(*database/sql.Tx).Rollback"]
    gosec:
      excludes:
        - G115 # Pixel arithmetic narrows integers throughout.
        - G304 # Opening the files that a teacher names is the job.
        - G404 # math/rand is given a ChaCha8 source, seeded from crypto/rand, where it matters.
    staticcheck:
      # Errors here are sentences for a teacher to read.
      checks: [all, -ST1005, -QF1008]
    revive:
      enable-default-rules: true
      rules:
        - name: error-strings
          disabled: true
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt]
