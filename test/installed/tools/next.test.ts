import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { CIRCLE_APP } from '../../imported/files.js'
import { base, BROKEN_BASE, shop } from '../../plugin/models.js'
import { useBrowser } from '../../support/browser.js'
import { freePort, fromManual, useApp } from './support.js'

const openPage = useBrowser()

const OFFLINE = { NODE_OPTIONS: `--require "${fileURLToPath(new URL('offline.cjs', import.meta.url))}"` }

const { 'main.js': _, ...DOCUMENTS } = CIRCLE_APP

const FILES = {
  ...DOCUMENTS,
  'app/idol/route.ts': `import a from '../../a.xmi'
    export const GET = () => new Response(a.members[0].mentor?.idol?.name)`,
  ...fromManual('next.config.mjs'),
  'models/base.ecore': base('name'),
  'models/shop.ecore': shop(['price']),
  'tsconfig.json': { compilerOptions: { strict: true, allowArbitraryExtensions: true, moduleResolution: 'bundler' } },
  'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>
    }`,
  'app/page.tsx': `import { saveJson } from 'unplugin-ecore/json'
    import { Named } from '../models/base.ecore'
    import { Item } from '../models/shop.ecore'
    import { Editor } from './editor'
    export default function Page() {
      const item = new Item({ price: 'five' })
      return <><p>{\`\${Object.keys(item.toJSON())} \${item instanceof Named}\`}</p><Editor text={saveJson(item)} /></>
    }`,
  'app/editor.tsx': `'use client'
    import { useState } from 'react'
    import { loadJson } from 'unplugin-ecore/json'
    import { useModel } from 'unplugin-ecore/react'
    import shop, { Item } from '../models/shop.ecore'
    export function Editor({ text }: { text: string }) {
      const item = useModel(useState(() => loadJson(text, shop).root(Item))[0])
      return <button onClick={() => (item.price = 'six')}>{item.price}</button>
    }`,
  'app/xmi/route.ts': `import { saveXmi } from 'unplugin-ecore/xmi'
    import { Item } from '../../models/shop.ecore'
    export const GET = () => new Response(saveXmi(new Item({ price: 'seven' })))`,
}

describe.each([
  ['16', 'Turbopack', '', ''],
  ['16', 'webpack', '--webpack', '--webpack'],
  ['15.3', 'Turbopack, and builds with webpack', '--turbopack', ''],
])('Next.js %s with %s', (version, _name, devFlag, buildFlag) => {
  const app = useApp(`next@${version} react@19 react-dom@19 typescript@5 @types/react@19 @types/node@20`, {
    env: OFFLINE,
  })

  async function serve(command) {
    const port = await freePort()
    await app.start(`npx next ${command} -H 127.0.0.1 -p ${port}`).prints('Ready')
    return `http://127.0.0.1:${port}`
  }
  const textAt = async (url) => (await fetch(url)).text()

  test('a build checks the types, and serves both kinds of components and a route', async (context) => {
    const page = await openPage(context)
    app.write(FILES)
    app.succeeds('npx unplugin-ecore generate models --out generated')
    app.write({
      'app/generated/route.ts': `import { Item } from '../../generated/shop'
        export const GET = () => new Response(new Item().name)`,
    })
    app.succeeds(`npx next build ${buildFlag}`)
    const url = await serve('start')
    expect(await textAt(`${url}/xmi`)).toContain('price="seven"')
    expect(await textAt(`${url}/generated`)).toBe('name')
    expect(await textAt(`${url}/idol`)).toBe('cy')
    await page.goto(url, { waitUntil: 'networkidle' })
    expect(await page.textContent('p')).toBe('name,price true')
    await page.click('text=five')
    await page.waitForSelector('text=six')
  })

  test('the dev server follows the files that a model or a document refers to, and a fault', async () => {
    app.write(FILES)
    const url = await serve(`dev ${devFlag}`)
    const shows = (text, path = '') =>
      expect.poll(() => textAt(url + path), { timeout: 120_000, interval: 500 }).toContain(text)
    await shows('name,price true')
    await shows('cy', '/idol')
    app.write({ 'c.club': DOCUMENTS['c.club'].replace('"cy"', '"cat"') })
    await shows('cat', '/idol')
    app.write({ 'models/base.ecore': BROKEN_BASE })
    await shows('base.ecore:4:62')
    app.write({ 'models/base.ecore': base('name', 'code') })
    await shows('name,code,price true')
  })
})
