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
  - dist/{desktop,preload,worker}.cjs
  - dist/renderer
  - resources
  - '!**/node_modules/{node,node-*}/**'
  - '!**/node_modules/better-sqlite3/{deps,src}/**'

# better-sqlite3 ships one binary for Node and Electron.
npmRebuild: false
asarUnpack:
  - '**/*.node'

electronFuses:
  runAsNode: false
  enableCookieEncryption: true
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

nsis:
  oneClick: false
  # Windows registers a file association only for the whole machine.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.finance
  hardenedRuntime: true

linux:
  target: AppImage
  category: Office;Finance
  synopsis: A simulator of the NYSE Designated Market Maker's auctions
