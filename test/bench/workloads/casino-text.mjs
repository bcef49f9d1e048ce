import { cpSync } from 'node:fs'
import { benchPath, scratchPath, writeScratch } from '../harness/project.mjs'

const NAMESPACES = 'xmlns:casino="http://example.org/casino" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

export function copyCasinoModel() {
  cpSync(benchPath('../../playground/src/casino.ecore'), scratchPath('casino.ecore'))
}

/** Writes a casino whose users have three bets each, on its one game or on the one at `game`. */
export function casinoOf(objects, name = `casino-${objects}.xmi`, game = '//@games.0') {
  const user = (n) =>
    `<users username="u${n}" balance="${n}">${`<bets amount="5" game="${game}"/>`.repeat(3)}</users>\n`
  const users = Array.from({ length: objects / 4 }, (_, n) => user(n)).join('')
  const games = '<games xsi:type="casino:Poker" name="p"/>'
  return writeScratch(name, `<casino:Casino ${NAMESPACES} name="c">${users}${games}</casino:Casino>`)
}
