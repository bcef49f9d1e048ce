#!/usr/bin/env node
// Outside dist/, so that a package manager can link the command before the first build.
await import('../../dist/unplugin-ecore/src/bin.js')
