import { compile } from 'unplugin-ecore/api'
import ecore from 'unplugin-ecore/vite'
import { defineConfig, type Plugin } from 'vite'

/** Lets the page show the generated TypeScript. An app that only uses the model needs nothing but `ecore()`. */
function generatedSource(): Plugin {
  const id = 'virtual:casino-source'
  return {
    name: 'generated-source',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(loaded) {
      if (loaded !== `\0${id}`) return undefined
      const model = `${this.environment.config.root}/src/casino.ecore`
      this.addWatchFile(model)
      // The faults of a broken model reach the overlay through `ecore()`.
      const source = await compile(model).then((compiled) => compiled.typescript(), String)
      return `export default ${JSON.stringify(source)}`
    },
  }
}

export default defineConfig({ plugins: [ecore(), generatedSource()] })
