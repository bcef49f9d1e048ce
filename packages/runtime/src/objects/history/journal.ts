// The entries of the edit or transaction under way. When that ends, they go to the histories whose trees it touched.

import type { EObject } from '../../core/eobject.js'
import { batch, batches, markQueue } from '../observe/delivery.js'
import { startRecording, stopRecording } from '../observe/recorder.js'
import { verbatim } from '../relations/verbatim.js'
import { containerEntry, flagEntry, homeEntry, rangeEntry, restore, valueEntry, type Entry } from './entry.js'
import { setJournal, type Journal } from './hook.js'
import { keepersFor, type Keeper } from './keepers.js'
import { changesNothing } from './net-effect.js'
import { dropVersions, giveVersions } from './versions.js'

/** A transaction under way. Those that begin later have higher numbers. */
interface Frame {
  readonly number: number
  /** The batches that are open while its own statements run. */
  readonly batches: number
}

let entries: Entry[] = []
/** Each with the index of the first entry that touched its tree. */
const touched = /* @__PURE__ */ new Map<Keeper, number>()
/** The history whose undo or redo this is. */
let author: Keeper | undefined
let isDisclaimed = false

let frame: Frame | undefined
let framesBegun = 0
/** The objects made in a transaction that no entry names yet, each with the number of its frame. */
const newborn = /* @__PURE__ */ new Map<EObject, number>()
/** Where the entries of the transaction's present statement begin. */
let statementStart = 0

let users = 0

const writer: Journal = {
  beforeSet: (owner, feature) => write(valueEntry(owner, feature)),
  beforeSplice: (list, range) => write(rangeEntry(list, range)),
  beforeMove: (child) => write(containerEntry(child)),
  beforeFlag: (owner, feature) => write(flagEntry(owner, feature)),
  beforeRehome: (object) => write(homeEntry(object)),
  created(object) {
    if (frame) newborn.set(object, frame.number)
  },
  disclaim() {
    if (batches === 1) isDisclaimed = true
  },
  edited(open) {
    if (!open) handOver()
    else if (open === frame?.batches) endStatement()
  },
}

/** Each call needs its `closeJournal`. */
export function openJournal(): void {
  startRecording()
  if (!users++) setJournal(writer)
}

export function closeJournal(): void {
  stopRecording()
  if (--users) return
  setJournal(undefined)
  truncate(0)
}

export function write(entry: Entry): void {
  for (const keeper of keepersFor(entry)) if (!touched.has(keeper)) touched.set(keeper, entries.length)
  entries.push(entry)
}

/** For writes that restore each end by itself: nothing is journaled, and no subset follows. */
export function unjournaled(writes: () => void): void {
  setJournal(undefined)
  try {
    verbatim(writes)
  } finally {
    setJournal(writer)
  }
}

/** Claims the edit under way for a history, which thus gets no step for it. Gives its entries so far. */
export function claim(keeper: Keeper): Entry[] {
  author = keeper
  return [...entries]
}

/** Runs `edits` as one edit, which is taken back if they throw. The journal must be open. */
export function atomically(edits: () => void): void {
  batch(() => {
    const outer = frame
    const start = (statementStart = entries.length)
    const forgetChanges = markQueue()
    frame = { number: ++framesBegun, batches }
    try {
      edits()
    } catch (error) {
      endStatement()
      unjournaled(() => entries.slice(start).reverse().forEach(restore))
      truncate(start)
      forgetChanges()
      throw error
    } finally {
      frame = outer
    }
  })
}

/**
 * What a statement has done among new objects alone is never taken back. So a document that is loaded in a transaction
 * stays whole, and so does anything that is built on first use and cached.
 */
function endStatement(): void {
  if (newborn.size) {
    const objects = entries.slice(statementStart).map(({ object }) => object)
    if (objects.every((object) => newborn.get(object)! >= frame!.number)) truncate(statementStart)
    else for (const object of objects) newborn.delete(object)
  }
  statementStart = entries.length
}

function truncate(length: number): void {
  entries.length = statementStart = length
  for (const [keeper, index] of touched) if (index >= length) touched.delete(keeper)
}

function handOver(): void {
  const [done, claimant] = [entries, author]
  const keepers = isDisclaimed || !touched.size ? [] : [...touched.keys()]
  entries = []
  author = undefined
  isDisclaimed = false
  if (touched.size) touched.clear()
  if (newborn.size) newborn.clear()
  if (!claimant && !keepers.length) return dropVersions(done)
  if (!claimant && changesNothing(done)) return
  giveVersions(done)
  for (const keeper of keepers) if (keeper !== claimant) keeper(done)
}
