packages:
  - packages/*
  - playground
  - test
autoInstallPeers: false
confirmModulesPurge: false
# Every native tool here ships its binary in a package, and `npm run build` is a step of its own.
ignoreScripts: true
