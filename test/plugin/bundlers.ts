// The real bundlers behind one interface. Each builds main.js into out/main.mjs for Node, and tells its
// `{ errors, warnings }`, each with the place that the bundler itself holds for it.

import path from 'node:path'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import forEsbuild from 'unplugin-ecore/esbuild'
import forRolldown from 'unplugin-ecore/rolldown'
import forRollup from 'unplugin-ecore/rollup'
import forRspack from 'unplugin-ecore/rspack'
import forVite from 'unplugin-ecore/vite'
import forWebpack from 'unplugin-ecore/webpack'
import * as vite from 'vite'
import webpack from 'webpack'

const placeOf = (location) => location && `${path.basename(location.file)}:${location.line}:${location.column + 1}`

const esbuildTool = {
  config: (app, options) => ({
    absWorkingDir: app.root,
    entryPoints: ['main.js'],
    outfile: 'out/main.mjs',
    bundle: true,
    format: 'esm',
    sourcemap: true,
    logLevel: 'silent',
    plugins: [forEsbuild(options)],
  }),
  report({ errors, warnings }) {
    const convert = ({ text, location }) => ({ text, place: placeOf(location) })
    return { errors: errors.map(convert), warnings: warnings.map(convert) }
  },
  async build(app, options, more) {
    return this.report(await esbuild.build({ ...this.config(app, options), ...more }).catch((failure) => failure))
  },
  async watch(app, options, onBuild) {
    const config = this.config(app, options)
    config.plugins.push({ name: 'report', setup: (build) => build.onEnd((end) => void onBuild(this.report(end))) })
    const context = await esbuild.context(config)
    await context.watch()
    return () => context.dispose()
  },
}

function webpackLike(bundler, plugin) {
  const create = (app, options, more) =>
    bundler({
      context: app.root,
      mode: 'development',
      devtool: 'source-map',
      entry: './main.js',
      target: 'node',
      experiments: bundler === webpack ? { outputModule: true } : {},
      output: { path: app.at('out'), filename: 'main.mjs', module: true, chunkFormat: 'module', publicPath: '' },
      plugins: [plugin(options)],
      ...more,
    })
  const report = (stats) => {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
    const convert = ({ message, file, loc }) => {
      const [line, column] = loc?.split(':').map(Number) ?? []
      return { text: message, place: file && placeOf({ file, line, column }) }
    }
    return { errors: errors.map(convert), warnings: warnings.map(convert) }
  }
  return {
    build: (app, options, more) =>
      new Promise((resolve, reject) => {
        const compiler = create(app, options, more)
        compiler.run((error, stats) => {
          const result = stats && report(stats)
          compiler.close(() => (error ? reject(error) : resolve(result)))
        })
      }),
    watch(app, options, onBuild) {
      const watching = create(app, options).watch({}, (error, stats) =>
        onBuild(error ? { errors: [{ text: error.message }] } : report(stats)),
      )
      return () => new Promise((resolve) => watching.close(resolve))
    },
  }
}

const fromLog = ({ message, loc }) => ({ text: message, place: placeOf(loc) })
const fromFailure = (failure) => (failure.errors ?? [failure]).map(fromLog)

function followWatcher(watcher, warnings, onBuild) {
  watcher.on('event', async ({ code, error, result }) => {
    if (code !== 'BUNDLE_END' && code !== 'ERROR') return
    onBuild({ errors: error ? fromFailure(error) : [], warnings: warnings.splice(0) })
    await result?.close()
  })
  return () => watcher.close()
}

export function inFolder(folder, make) {
  const before = process.cwd()
  process.chdir(folder)
  try {
    return make()
  } finally {
    process.chdir(before)
  }
}

function rollupLike(bundle, watch, plugin) {
  const config = (app, options, warnings) => {
    return {
      input: app.at('main.js'),
      output: { file: app.at('out/main.mjs'), sourcemap: true },
      // Rollup has no root but the current folder.
      plugins: [inFolder(app.root, () => plugin(options))],
      onwarn: (log) => log.code === 'CIRCULAR_DEPENDENCY' || warnings.push(fromLog(log)),
    }
  }
  return {
    async build(app, options, more) {
      const warnings = []
      const { output, ...input } = config(app, options, warnings)
      try {
        const built = await bundle({ ...input, ...more })
        await built.write(output).finally(() => built.close())
        return { errors: [], warnings }
      } catch (failure) {
        return { errors: fromFailure(failure), warnings }
      }
    },
    watch(app, options, onBuild) {
      const warnings = []
      return followWatcher(watch(config(app, options, warnings)), warnings, onBuild)
    },
  }
}

const viteTool = {
  config: (app, options, warnings, watch) => ({
    root: app.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [forVite(options)],
    build: {
      outDir: 'out',
      sourcemap: true,
      minify: false,
      watch,
      lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.mjs' },
      rolldownOptions: { onwarn: (log) => log.code === 'PLUGIN_TIMINGS' || warnings.push(fromLog(log)) },
    },
  }),
  async build(app, options, more) {
    const warnings = []
    return {
      errors: await vite.build({ ...this.config(app, options, warnings), ...more }).then(() => [], fromFailure),
      warnings,
    }
  },
  async watch(app, options, onBuild) {
    const warnings = []
    return followWatcher(await vite.build(this.config(app, options, warnings, {})), warnings, onBuild)
  },
}

export const BUNDLERS = {
  vite: viteTool,
  esbuild: esbuildTool,
  webpack: webpackLike(webpack, forWebpack),
  rspack: webpackLike(rspack, forRspack),
  rollup: rollupLike(rollup.rollup, rollup.watch, forRollup),
  rolldown: rollupLike(
    (input) => rolldown.rolldown({ ...input, checks: { pluginTimings: false } }),
    rolldown.watch,
    forRolldown,
  ),
}

/** What the bundle prints. */
export function runBundle(app) {
  const { stdout, stderr } = app.node('--enable-source-maps', 'out/main.mjs')
  return (stdout + stderr).trim()
}
