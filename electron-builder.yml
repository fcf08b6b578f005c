appId: org.bellpost.app
productName: Bellpost
copyright: The Bellpost contributors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
publish: null

directories:
  output: release
  buildResources: resources

# Everything but better-sqlite3 is in the bundles. The `node` package serves the command line only.
files:
  - dist/{desktop,preload,program,worker}.cjs
  - dist/renderer
  - resources
  - '!**/node_modules/{node,node-*}/**'
  - '!**/node_modules/better-sqlite3/{build,deps,src}/**'

# Outside the archive, so that it can be read without running the app.
extraResources:
  - from: dist/NOTICES.txt
    to: NOTICES.txt

# better-sqlite3 has one binary for Node and Electron on each system. A system's `files` keep only its own, and name
# package.json because a list of nothing but exclusions would take in the whole project.
npmRebuild: false
asarUnpack:
  - '**/*.node'

electronFuses:
  runAsNode: false
  # Bellpost keeps no cookies, and on macOS encrypting them takes a signed app.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: bellpost
    name: Bellpost session
    description: Bellpost session
    mimeType: application/x-bellpost
    role: Editor

win:
  target: nsis
  files: [package.json, '!**/prebuilds/!(win32-${arch}).node']

nsis:
  oneClick: false
  # Windows registers a file association only for the whole machine.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  files: [package.json, '!**/prebuilds/!(darwin-${arch}).node']
  category: public.app-category.finance
  hardenedRuntime: true

linux:
  target: AppImage
  files: [package.json, '!**/prebuilds/!(linux-${arch}).node']
  # A desktop matches the window to its launcher by package.json's desktopName.
  syncDesktopName: true
  category: Office;Finance
  synopsis: A simulator of the NYSE Designated Market Maker's auctions

appImage:
  # The default is --no-sandbox.
  executableArgs: []
