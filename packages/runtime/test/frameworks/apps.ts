// One app in each framework, built by that framework's own compiler.

import { transformAsync } from '@babel/core'
import reactCompiler from 'babel-plugin-react-compiler'
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compile } from 'svelte/compiler'
import ecore from 'unplugin-ecore/esbuild'
import { compileScript, parse } from 'vue/compiler-sfc'

const REACT = {
  client: `import { hydrateRoot, createRoot } from 'react-dom/client'
    import { App } from './react.jsx'
    function start(props, target, hydrates) {
      const root = hydrates ? hydrateRoot(target, <App {...props} />) : createRoot(target)
      if (!hydrates) root.render(<App {...props} />)
      return () => root.unmount()
    }`,
  server: `import { renderToString } from 'react-dom/server'
    import { App } from './react.jsx'
    const draw = (props) => renderToString(<App {...props} />)`,
}

export const APPS = {
  React: { ...REACT, files: /\.jsx$/, transform: (source) => source },
  "React's compiler": {
    ...REACT,
    files: /\.jsx$/,
    async transform(source, filename) {
      // It would otherwise leave a component that it cannot compile as it is.
      const plugins = [[reactCompiler, { panicThreshold: 'all_errors' }]]
      return (await transformAsync(source, { filename, plugins, parserOpts: { plugins: ['jsx'] } })).code
    },
  },
  Svelte: {
    client: `import { hydrate, mount, unmount } from 'svelte'
      import App from './App.svelte'
      function start(props, target, hydrates) {
        const app = (hydrates ? hydrate : mount)(App, { target, props })
        return () => unmount(app)
      }`,
    server: `import { render } from 'svelte/server'
      import App from './App.svelte'
      const draw = (props) => render(App, { props }).body`,
    files: /\.svelte$/,
    transform: (source, filename, side) => compile(source, { filename, generate: side, runes: true }).js.code,
  },
  Vue: {
    client: `import { createApp, createSSRApp } from 'vue'
      import App from './App.vue'
      function start(props, target, hydrates) {
        const app = (hydrates ? createSSRApp : createApp)(App, props)
        app.mount(target)
        return () => app.unmount()
      }`,
    server: `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './App.vue'
      const draw = (props) => renderToString(createSSRApp(App, props))`,
    files: /\.vue$/,
    transform(source, id, side) {
      const templateOptions = { ssr: side === 'server', ssrCssVars: [] }
      return compileScript(parse(source).descriptor, { id, inlineTemplate: true, templateOptions }).content
    },
  },
}

const ENTRIES = {
  client: `globalThis.show = (size, hydrates) => {
    const props = createModel(size)
    const unmount = start(props, document.querySelector('main'), hydrates)
    globalThis.close = () => (props.history.dispose(), unmount())
  }`,
  server: `export async function html(size) {
    const props = createModel(size)
    const text = await draw(props)
    props.history.dispose()
    return text
  }`,
}

async function bundle(app, side) {
  const contents = `import { createModel } from './model.js'
    import { watchCount as observer } from '../../../../../dist/runtime/src/change/watchers.js'
    export const isObserved = () => !!observer
    ${app[side]}
    ${ENTRIES[side]}`
  const load = async ({ path }) => ({
    contents: await app.transform(readFileSync(path, 'utf8'), path, side),
    loader: 'jsx',
  })
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(import.meta.dirname, 'fixtures'), loader: 'jsx' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    format: 'iife',
    globalName: 'app',
    platform: side === 'server' ? 'node' : 'browser',
    logLevel: 'silent',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    plugins: [
      ecore({ dts: false }),
      { name: 'components', setup: ({ onLoad }) => onLoad({ filter: app.files }, load) },
    ],
  })
  return outputFiles[0].text
}

/** The script for a page, and the exports for a server. Both are development builds, which warn of misuse. */
export async function buildApp(app) {
  const [script, server] = await Promise.all([bundle(app, 'client'), bundle(app, 'server')])
  return { script, server: new Function('require', `${server}; return app`)(createRequire(import.meta.url)) }
}
