// Lists the migrations of all storages, the ones that need attention first.

import {get} from './api.js';
import {byId} from './dom.js';
import {MigrationCard} from './migration-card.js';
import {remarks} from './summary.js';

/** @import {Migration} from './types.js' */

/** @type {Map<string, MigrationCard>} */
const cards = new Map();
let asked = 0;

/** Returns the migrations, having shown them unless a later answer is on its way. */
export async function refreshMigrations() {
  const mine = ++asked;
  /** @type {{migrations: Migration[], problems: string[]}} */
  const {migrations, problems} = await get('migrations.json');
  if (mine !== asked) return migrations;
  for (const id of cards.keys()) if (!migrations.some((each) => each.id === id)) cards.delete(id);
  /** @type {Record<string, HTMLElement[]>} */
  const places = {'open-migrations': [], 'ended-migrations': []};
  migrations.forEach((migration, at) => {
    const card = cards.get(migration.id) ?? new MigrationCard(migration.id, refreshMigrations);
    cards.set(migration.id, card);
    card.show(migration);
    const ended = ['finished', 'aborted', 'unbegun'].includes(migration.state);
    places[ended && at > 0 ? 'ended-migrations' : 'open-migrations'].push(card.element);
  });
  for (const [id, elements] of Object.entries(places)) {
    // Moving a card would take the focus from it.
    const {children} = byId(id);
    const same = children.length === elements.length && elements.every((card, at) => card === children[at]);
    if (!same) byId(id).replaceChildren(...elements);
  }
  byId('earlier').hidden = places['ended-migrations'].length === 0;
  byId('migration-problems').replaceChildren(...remarks(problems));
  byId('migrations').hidden = migrations.length + problems.length === 0;
  return migrations;
}
