import { EAttribute } from 'unplugin-ecore/ecore'
import { allContentsOf, constraint, implement, validate } from 'unplugin-ecore/runtime'
import { invariants, League, Player, Referee, Team } from '../fixtures/league.ecore'
import { timeBuilding, timeReading } from '../harness/clock.mjs'

class OwnTeam extends Team {
  get payroll() {
    let sum = 0
    for (const player of this.players) if (player.active) sum += player.wage
    return sum
  }

  get size() {
    return this.players.length
  }
}

class OwnPlayer extends Player {
  get label() {
    return `${this.team.name}/${this.name}`
  }
}

const BY_HAND = [
  constraint(Team, (team, report) => {
    const { players, captain } = team
    if (new Set(players.map(({ number }) => number)).size < players.length) report('distinctNumbers')
    if (captain && !(players.every(({ wage }) => wage <= captain.wage) && team.payroll <= team.budget))
      report('affordable')
  }),
  constraint(Player, (player, report) => {
    if (!player.name) report('named')
  }),
]

const SIDES = {
  compiled: { Team, Player, constraints: invariants },
  byHand: { Team: OwnTeam, Player: OwnPlayer, constraints: BY_HAND },
}

function teamsOf(side, count) {
  return Array.from({ length: count }, (_, index) => {
    const players = Array.from(
      { length: 9 },
      (_, number) => new side.Player({ name: `p${number}`, number, wage: 9 - number, active: number > 1 }),
    )
    return new side.Team({ name: `t${index}`, budget: 50, players, captain: players[0] })
  })
}

/** The rules alone, without the checks of structure that `validate` makes for both sides. */
export function fiveRules(name) {
  const side = SIDES[name]
  const teams = teamsOf(side, 10_000)
  const objects = allContentsOf(new League({ teams }))
  const report = (message) => {
    throw new Error(message)
  }
  return timeBuilding(() => {
    let total = 0
    for (const object of objects) for (const check of side.constraints) check(object, report)
    for (const team of teams) {
      total += team.payroll
      for (const player of team.players) total += player.label.length
    }
    return total
  })
}

function reading(name, read) {
  const teams = teamsOf(SIDES[name], 1000)
  return timeReading(() => {
    let total = 0
    for (const team of teams) total += read(team)
    return total
  })
}

export const readFormula = (name) => reading(name, (team) => team.payroll)

export function readImplemented(name) {
  implement(Team, {
    size() {
      return this.players.length
    },
  })
  return reading(name, (team) => team.size)
}

class OwnAttribute extends EAttribute {
  get many() {
    return this.upperBound > 1 || this.upperBound === -1
  }
}

export function readBuiltIn(name) {
  const Attribute = name === 'byHand' ? OwnAttribute : EAttribute
  const attributes = Array.from({ length: 1000 }, (_, index) => new Attribute({ upperBound: index % 3 }))
  return timeReading(() => {
    let total = 0
    for (const attribute of attributes) if (attribute.many) total++
    return total
  })
}

export function allInstances(length) {
  const league = new League({ referees: Array.from({ length }, (_, licence) => new Referee({ licence })) })
  return timeBuilding(() => {
    if (validate(league, { constraints: invariants }).length) throw new Error('The referees should be valid')
  })
}
