packages:
  - packages/*
  - playground
  - test
autoInstallPeers: false
confirmModulesPurge: false
# Unlike pnpm's scripts, links also work from a project that links to one of these node_modules.
preferSymlinkedExecutables: true
# Every native tool here ships its binary in a package, and `npm run build` is a step of its own.
ignoreScripts: true
