// Typed code on the model, as an app would have it. Try a wrong feature: `ann.usernme` does not compile.

import { constraint, implement } from 'unplugin-ecore/runtime'
import {
  AccountStatus,
  Bet,
  Casino,
  invariants,
  LoginAttempt,
  LoginService,
  Poker,
  PremiumUser,
  Roulette,
  Table,
  User,
} from './casino.ecore'

implement(User, {
  staked() {
    return this.bets.reduce((sum, bet) => sum + bet.amount, 0)
  },
  canAfford(amount) {
    return amount <= this.balance
  },
})

implement(PremiumUser, {
  canAfford(amount) {
    return amount <= this.balance + this.credit
  },
})

implement(LoginService, {
  logIn(user) {
    const succeeded = user.status === AccountStatus.active
    this.attempts.push(new LoginAttempt({ username: user.username, succeeded, time: new Date() }))
    return succeeded
  },
})

/** The model's own rules, which are written in OCL, and one in TypeScript. */
export const constraints = [
  ...invariants,
  constraint(User, (user, report) => {
    if (!user.canAfford(user.staked)) report(`Bets of ${user.staked} exceed the balance of ${user.balance}`, 'bets')
  }),
]

export function createSample(): Casino {
  const wheel = new Roulette({ name: 'Wheel' })
  const holdem = new Poker({ name: "Hold'em" })
  const ann = new User({ username: 'ann', status: AccountStatus.active, balance: 250, games: [wheel] })
  const bob = new User({ username: 'bob', games: [wheel, holdem] })
  ann.bets.push(new Bet({ amount: 20, game: wheel }))
  bob.bets.push(new Bet({ amount: 150, game: holdem }))
  const corner = new Table({ name: 'Corner', game: wheel })
  const vera = new PremiumUser({ username: 'vera', table: corner })
  const loginService = new LoginService()
  loginService.logIn(ann)
  return new Casino({ name: 'Royale', users: [ann, bob, vera], games: [wheel, holdem], tables: [corner], loginService })
}
